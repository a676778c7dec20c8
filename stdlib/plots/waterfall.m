function out = waterfall(varargin)
% Draw each row of a matrix as a line in space, which hides those behind it.
%
% waterfall(...)        as for mesh
% h = waterfall(...)
%
% Example:
%     waterfall(peaks(20))
[ax, args] = take_axes(varargin);
[X, Y, Z, args] = take_grid(args);
C = Z;
if ~isempty(args) && isnumeric(args{1})
    [C, args] = deal(args{1}, args(2:end));
end
ends = [1, 1:size(Z, 2), size(Z, 2)];
[X, Y, Z, C] = deal(X(:, ends), Y(:, ends), Z(:, ends), C(:, ends));
Z(:, [1 end]) = min(Z(:));
ax = newplot(ax);
h = newgraphics('patch', ax, 'XData', X', 'YData', Y', 'ZData', Z', 'CData', C', 'FaceColor', 'w', 'EdgeColor', 'flat', args{:});
show_in_space(ax);
if nargout > 0
    out = h;
end
end
