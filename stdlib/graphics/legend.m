function out = legend(varargin)
% Name what the axes shows.
%
% legend                       by each object's DisplayName
% legend(label1, label2, ...)  in the order of drawing; also a cell or string array; '' leaves one out
% legend(objects, ...)         only these
% legend(..., name, value)     such as 'Location' ('northwest', 'best', 'eastoutside', ...) and 'Orientation'
% legend off, show, hide, toggle, boxon, boxoff
% legend(ax, ...)
% h = legend(...)
%
% Example:
%     plot([1 2; 3 5]), legend('mean', 'median', 'Location', 'northwest')
[ax, args] = take_parent(varargin, 'axes');
objects = [];
if ~isempty(args) && ~is_text_scalar(args{1}) && ~isempty(args{1}) && all(isgraphics(args{1}(:)))
    [objects, args] = deal(handle(args{1}(:)), args(2:end));
    ax = ancestor(objects(1), 'axes');
elseif isempty(ax)
    ax = gca;
end
f = get(ax, 'Parent');
h = findobj(f, 'Type', 'legend', 'Axes', ax);
command = '';
if isscalar(args) && is_text_scalar(args{1}) && any(strcmpi(args{1}, {'off', 'show', 'hide', 'toggle', 'boxon', 'boxoff'}))
    [command, args] = deal(lower(char(args{1})), {});
end
[labels, properties] = labels_and_properties(args);
if strcmp(command, 'off')
    delete(h);
elseif isempty(h) || ~isempty(labels) || ~isempty(objects)
    objects = explained(ax, objects, labels);
    if isempty(h)
        h = newgraphics('legend', f, 'Axes', ax);
    end
    set(h, 'PlotChildren', objects, 'String', labels, properties{:});
else
    set(h, 'Visible', ~strcmp(command, 'toggle') || strcmp(get(h, 'Visible'), 'off'), properties{:});
end
if strcmp(command, 'hide')
    set(h, 'Visible', 'off');
elseif startsWith(command, 'box')
    set(h, 'Box', command(4:end));
end
if nargout > 0
    out = h;
end
end

function [labels, properties] = labels_and_properties(args)
NAMES = {'Location', 'Orientation', 'FontSize', 'FontWeight', 'FontName', 'FontAngle', 'Interpreter', 'NumColumns', ...
    'Box', 'Color', 'TextColor', 'EdgeColor', 'Position', 'Units', 'AutoUpdate', 'LineWidth', 'ItemTokenSize'};
if ~isempty(args) && isnumeric(args{end}) && isscalar(args{end}) && any(args{end} == -1:4) && ~any(strcmpi(args(max(end - 1, 1)), NAMES))
    % The location as a number, from before it had names.
    corners = {'northeastoutside', 'best', 'northeast', 'northwest', 'southwest', 'southeast'};
    args = [args(1:end - 1), {'Location'}, corners(args{end} + 2)];
end
is_name = cellfun(@(given) is_text_scalar(given) && any(strcmpi(given, NAMES)), args);
first = find([is_name & mod(numel(args) - (1:numel(args)), 2) == 1, true], 1);
labels = cellfun(@(given) reshape(cellstr(given), 1, []), args(1:first - 1), 'UniformOutput', false);
[labels, properties] = deal([{}, labels{:}], args(first:end));
for k = 2 * find(strcmpi(properties(1:2:end - 1), 'Location'))
    properties{k} = spelled_out(properties{k});
end
end

function location = spelled_out(location)
% A location may be given by its initials, as in NW or SEO.
if is_text_scalar(location) && ~isempty(regexpi(location, '^(B|[NS]?[EW]|[NS])O?$', 'once'))
    words = struct('N', 'north', 'S', 'south', 'E', 'east', 'W', 'west', 'B', 'best', 'O', 'outside');
    location = strjoin(arrayfun(@(letter) words.(letter), upper(char(location)), 'UniformOutput', false), '');
end
end

function objects = explained(ax, objects, labels)
if isempty(objects)
    sides = [get(ax, 'Axes'); ax; findobj(get(ax, 'Parent'), 'Type', 'axes', 'Axes', ax)];
    objects = flipud(findobj(flipud(sides), '-depth', 1, '-not', '-regexp', 'Type', '^(axes|text|image|light|rectangle)$'));
end
if numel(labels) > numel(objects)
    warning('MATLAB:legend:IgnoringExtraEntries', 'Ignoring extra legend entries.');
elseif ~isempty(labels)
    objects = objects(1:numel(labels));
end
end
