function rgb = one_color(color, name)
% The three numbers of a colour in any of its spellings.
rgb = parsecolor(color);
if numel(rgb) ~= 3
    error('images:color:invalid', '%s must be the name of a colour, or three numbers from 0 to 1.', name);
end
end
