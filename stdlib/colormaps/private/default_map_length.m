function count = default_map_length()
% The length of a colour map that is asked for without one: that of the current figure's, if there is one.
count = size(get(get(0, 'CurrentFigure'), 'Colormap'), 1);
if count == 0
    count = 256;
end
end
