function [M, white] = primaries_matrix(space)
% The matrix from columns of linear RGB to XYZ, and the white of that RGB space.
[xy, white] = deal([0.64 0.3 0.15; 0.33 0.6 0.06], whitepoint('d65'));
switch space
    case 'adobe-rgb-1998'
        xy(:, 2) = [0.21; 0.71];
    case 'prophoto-rgb'
        [xy, white] = deal([0.7347 0.1596 0.0366; 0.2653 0.8404 0.0001], whitepoint('d50'));
end
M = [xy; 1 - sum(xy)];
M = M .* (M \ white')';
end
