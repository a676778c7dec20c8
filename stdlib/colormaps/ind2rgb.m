function RGB = ind2rgb(X, map)
% Convert an indexed image to a true-colour one.
%
% RGB = ind2rgb(X, map)
%
% Integer and logical indices count from 0, floating-point ones from 1. An index outside the map
% takes its nearest end.
%
% Example:
%     RGB = ind2rgb(uint8([0 1; 1 2]), [1 0 0; 0 1 0; 0 0 1]);
validateattributes(X, {'numeric', 'logical'}, {'real'}, '', 'X');
validateattributes(map, {'numeric'}, {'2d', 'nonempty', 'ncols', 3}, '', 'The map');
rows = max(min(double(X(:)) + ~isfloat(X), size(map, 1)), 1);
if isfloat(X) && any(rows ~= fix(rows))
    error('MATLAB:badsubscript', 'The indices in X must be whole numbers.');
end
RGB = reshape(double(map(rows, :)), [size(X), 3]);
end
