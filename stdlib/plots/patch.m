function out = patch(varargin)
% Add filled polygons to the axes.
%
% patch(X, Y, C)        one polygon for each column; C is a colour, or values or colours for each polygon or corner
% patch(X, Y, Z, C)
% patch('Faces', F, 'Vertices', V)
% patch(s)              from a struct with such fields
% patch(..., name, value)
% patch(ax, ...)
% h = patch(...)
%
% Example:
%     patch([0 1 1], [0 0 1], 'r', 'FaceAlpha', 0.5)
[ax, args] = take_axes(varargin);
count = find([~cellfun(@isnumeric, args), true], 1) - 1;
if count >= 2 && mod(numel(args) - count, 2) == 1
    count = count + 1;
end
if count == 0
    h = newgraphics('patch', ax, args{:});
elseif count == 3 || count == 4
    corners = matched_corners(args(1:count - 1));
    names = {'XData', 'YData', 'ZData'};
    data = [names(1:count - 1); corners];
    coloring = patch_colors(args{count}, size(corners{1}));
    h = newgraphics('patch', ax, data{:}, coloring{:}, args{count + 1:end});
else
    error('MATLAB:patch:count', 'Give X, Y and the colour.');
end
if nargout > 0
    out = h;
end
end

function corners = matched_corners(corners)
group = series_groups(corners, numel(corners));
count = max(cellfun('size', group.columns, 2));
corners = cellfun(@(columns) columns + zeros(1, count), group.columns, 'UniformOutput', false);
end

function pairs = patch_colors(C, sides)
if is_text_scalar(C) || isequal(size(C), [1 3]) && ~isempty(parsecolor(C)) && sides(2) ~= 3
    pairs = {'FaceColor', C};
elseif any(numel(C(:, :, 1)) == [1, sides(2)])
    pairs = {'CData', C, 'FaceColor', 'flat'};
elseif numel(C(:, :, 1)) == prod(sides)
    pairs = {'CData', C, 'FaceColor', 'interp'};
else
    error('MATLAB:patch:colorSize', 'C must be a colour, or have a value for each polygon or for each corner.');
end
end
