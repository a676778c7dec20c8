function out = subplot(varargin)
% Make one cell of a grid of axes current. Axes that it overlaps are deleted.
%
% subplot(m, n, p)              cell p of m rows and n columns, counted along rows; a list spans cells
% subplot(mnp)                  such as subplot(231)
% subplot(..., 'replace')       empties the cell
% subplot(m, n, p, ax)          moves an axes there
% subplot('Position', place)
% subplot(..., name, value)
% subplot(ax)
% ax = subplot(...)
%
% Example:
%     subplot(1, 2, 1), imshow(eye(8))
%     subplot(1, 2, 2), plot(1:3)
narginchk(1, Inf);
if nargin == 1 && isscalar(varargin{1}) && isgraphics(varargin{1}, 'axes')
    ax = axes(varargin{1});
else
    [placing, args] = read_place(varargin);
    ax = axes_at(placing, args);
end
if nargout > 0
    out = ax;
end
end

function [placing, args] = read_place(args)
if is_text_scalar(args{1}) && strncmpi(args{1}, 'Position', 3) && numel(args) > 1
    [placing, args] = deal({'Position', args{2}}, args(3:end));
    return
end
if all(cellfun(@is_text_scalar, args(1:min(3, end)))) || numel(args) < 3 || is_text_scalar(args{2})
    % Command syntax gives text, and a lone number has the three as its digits.
    numbers = str2double(string(args(1:min(3, end))));
    if numel(numbers) == 3 && ~any(isnan(numbers))
        args(1:3) = num2cell(numbers);
    elseif any(numbers(1) == 111:999)
        args = [num2cell(num2str(numbers(1)) - '0'), args(2:end)];
    else
        error('MATLAB:subplot:InvalidIndex', 'Give the rows, the columns and the cell, or a number of three digits.');
    end
end
[m, n, p] = deal(double(args{1}), double(args{2}), double(args{3}(:)));
if ~isscalar(m) || ~isscalar(n) || isempty(p) || any([m; n; p] < 1) || any(p > m * n)
    error('MATLAB:subplot:SubplotIndexTooLarge', 'A grid of %s by %s has no cell %s.', mat2str(m), mat2str(n), mat2str(p));
end
[left, width, outer_x] = along(mod(p - 1, n), n, 0.13, 0.775, 0.24);
[bottom, height, outer_y] = along(m - 1 - floor((p - 1) / n), m, 0.11, 0.815, 0.28);
cell = [outer_x(1), outer_y(1), diff(outer_x), diff(outer_y)];
[placing, args] = deal({'Cell', cell, 'Position', [left bottom width height], 'PositionMode', 'auto'}, args(4:end));
end

function [start, extent, outer] = along(cells, count, margin, span, gap)
% Where the box lies in one direction, and the part of the figure that its labels may use.
pitch = span / (count - gap);
start = margin + min(cells) * pitch;
extent = (max(cells) - min(cells) + 1 - gap) * pitch;
outer = [start - 0.6 * gap * pitch, start + extent + 0.4 * gap * pitch];
outer([min(cells) == 0, max(cells) == count - 1]) = find([min(cells) == 0, max(cells) == count - 1]) - 1;
end

function ax = axes_at(placing, args)
ax = [];
if ~isempty(args) && isscalar(args{1}) && isgraphics(args{1}, 'axes')
    [ax, args] = deal(handle(args{1}), args(2:end));
    set(ax, placing{:});
end
words = cellfun(@(given) is_text_scalar(given) && any(strcmpi(given, {'replace', 'align', 'v6'})), args);
replaces = any(strcmpi(args(words), 'replace'));
[f, args] = take_figure(args(~words));
place = placing{find(strcmp(placing(1:2:end), 'Position')) * 2};
for other = reshape(findobj(f, '-depth', 1, 'Type', 'axes'), 1, [])
    if ~isgraphics(other) || isequal(other, ax) || ~isempty(get(other, 'Axes'))
        continue
    end
    own = get(other, 'Position');
    is_same = strcmp(placing{1}, 'Cell') && isequal(get(other, 'Cell'), placing{2}) || all(abs(own - place) < 1e-9);
    if is_same && isempty(ax) && ~replaces
        ax = other;
    elseif is_same || all(min(own(1:2) + own(3:4), place(1:2) + place(3:4)) - max(own(1:2), place(1:2)) > 1e-3)
        delete(other);
    end
end
if isempty(ax)
    ax = newgraphics('axes', f, placing{:});
end
set(ax, args{:});
set(ancestor(f, 'figure'), 'CurrentAxes', ax);
end
