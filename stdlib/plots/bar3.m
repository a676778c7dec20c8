function out = bar3(varargin)
% Draw the values of a matrix as blocks.
%
% bar3(Z)
% bar3(y, Z)
% bar3(..., width)
% bar3(..., style, colour)    'detached' (the default), 'grouped' or 'stacked'
% h = bar3(...)               one patch for each column
%
% Example:
%     bar3(magic(4))
[ax, args] = take_axes(varargin);
[y, Z, width, style, properties] = bar_arguments(args);
is_grouped = any(strncmpi(args(cellfun(@is_text_scalar, args)), 'grouped', 3));
is_stacked = strcmp(style, 'stacked');
ax = newplot(ax);
corners = dec2bin(0:7) - '0';
sides = [1 2 4 3; 5 7 8 6; 1 5 6 2; 3 4 8 7; 1 3 7 5; 2 6 8 4];
h = gobjects(1, size(Z, 2));
room = min([diff(unique(y)); 1 / isscalar(y)]) / (1 + is_grouped * (numel(h) + 0.5));
for k = 1:numel(h)
    x = (1 + (k - 1) * ~(is_grouped || is_stacked)) + width * (corners(:, 1) - 0.5) + zeros(1, numel(y));
    along = y' + room * (is_grouped * (k - (numel(h) + 1) / 2) + width * (corners(:, 2) - 0.5));
    z = is_stacked * sum(Z(:, 1:k - 1), 2)' + corners(:, 3) .* Z(:, k)';
    h(k) = newgraphics('patch', ax, 'Vertices', [x(:), along(:), z(:)], 'FaceVertexCData', k, 'FaceColor', 'flat', ...
        'Faces', repmat(sides, numel(y), 1) + 8 * repelem((0:numel(y) - 1)', 6, 1), properties{:});
end
show_in_space(ax, 'YDir', 'reverse', 'XLimitMethod', 'padded', 'YLimitMethod', 'padded');
if nargout > 0
    out = h;
end
end
