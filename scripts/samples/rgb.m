function color = rgb(red, green, blue)
% A colour that multiplies a grey layer.
color = cat(3, red, green, blue);
end
