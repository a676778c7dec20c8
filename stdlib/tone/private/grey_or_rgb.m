function [A, restore] = grey_or_rgb(A)
% Checks that an image is grey or RGB, and gives what unit_image does.
validateattributes(A, {'uint8', 'uint16', 'int16', 'single', 'double'}, {'real', 'nonempty', 'finite'}, '', 'The image');
if ~ismatrix(A)
    require_rgb(A);
end
[A, restore] = unit_image(A);
end
