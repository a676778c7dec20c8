function C = contourc(varargin)
% The lines along which a matrix has certain values.
%
% C = contourc(Z)
% C = contourc(Z, levels)          a count, or the values; [v v] for one
% C = contourc(x, y, Z, levels)
%
% For each line, C has a column with its level and its number of points, and then the points.
%
% Example:
%     C = contourc([0 0 0; 0 4 0; 0 0 0], [1 1])
narginchk(1, 4);
[X, Y, Z, levels] = take_grid(varargin);
C = contourlines(X(1, :), Y(:, 1), Z, contour_levels(Z, [levels{:}]));
end
