function [canvas, restore] = color_canvas(I)
% A grey or RGB image as RGB doubles to draw on, and a function that returns them to its class.
validateattributes(I, {'uint8', 'uint16', 'int16', 'single', 'double'}, {'real', '3d'}, '', 'The image');
if ~any(size(I, 3) == [1 3])
    error('vision:dims:imageNot2DorRGB', 'The image must be grey or RGB, not %s.', size_text(I));
end
[canvas, restore] = unit_image(repmat(I, 1, 1, 3 / size(I, 3)));
end
