function picture = over(picture, layer, cover)
% Lays LAYER over the picture where it covers it.
picture = picture .* (1 - cover) + layer .* cover;
end
