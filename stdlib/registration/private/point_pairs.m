function [moving, fixed] = point_pairs(moving, fixed, least)
% Checks two lists of matching points, and gives them as doubles.
validateattributes(moving, {'numeric'}, {'2d', 'real', 'finite', 'ncols', 2}, '', 'The moving points');
validateattributes(fixed, {'numeric'}, {'real', 'finite', 'size', size(moving)}, '', 'The fixed points');
if size(moving, 1) < least
    error('images:geotrans:requiredNonCollinearPoints', 'This transformation needs at least %d pairs of points, not %d.', ...
        least, size(moving, 1));
end
[moving, fixed] = deal(double(moving), double(fixed));
end
