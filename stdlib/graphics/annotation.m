function out = annotation(varargin)
% Draw on the figure itself, in fractions of its width and height.
%
% annotation(kind, [x1 x2], [y1 y2])       'line', 'arrow', 'doublearrow' or 'textarrow'
% annotation(kind, [left bottom w h])      'textbox', 'rectangle' or 'ellipse'
% annotation(..., name, value)             such as 'String' and 'Color'
% annotation(f, ...)
% h = annotation(...)
%
% Example:
%     plot(1:3), annotation('textarrow', [0.3 0.5], [0.7 0.52], 'String', 'middle')
[f, args] = take_figure(varargin);
kind = validatestring(args{1}, {'line', 'arrow', 'doublearrow', 'textarrow', 'textbox', 'rectangle', 'ellipse'});
count = leading_data(args(2:end));
[place, properties] = deal([args{2:1 + count}], reshape(args(2 + count:end), 2, []));
[given, properties] = take_property(properties, 'Position', []);
is_box = any(strcmp(kind, {'textbox', 'rectangle', 'ellipse'}));
if ~isempty(given) && ~is_box
    given = [given(1) + [0 given(3)], given(2) + [0 given(4)]];
end
place = [given, place, 0.3, 0.3 + 0.1 * ~is_box, 0.1 + 0.2 * ~is_box, 0.1 + 0.3 * ~is_box];
pane = findall(f, '-depth', 1, 'Tag', 'AnnotationPane');
if isempty(pane)
    pane = newgraphics('axes', f, 'Position', [0 0 1 1], 'XLim', [0 1], 'YLim', [0 1], 'Visible', 'off', ...
        'HandleVisibility', 'off', 'Tag', 'AnnotationPane');
end
if strcmp(kind, 'textbox')
    h = text_box(pane, place(1:4), properties);
elseif is_box
    [color, properties] = take_property(properties, 'Color', 'k');
    h = newgraphics('rectangle', pane, 'Position', place(1:4), 'Curvature', [1 1] * strcmp(kind, 'ellipse'), ...
        'EdgeColor', color, properties{:});
else
    h = arrow(pane, kind, reshape(place(1:4), 2, 2), properties);
end
if nargout > 0
    out = h;
end
end

function [value, properties] = take_property(properties, name, value)
is_it = strcmpi(properties(1, :), name);
if any(is_it)
    [value, properties] = deal(properties{2, find(is_it, 1, 'last')}, properties(:, ~is_it));
end
end

function h = text_box(pane, place, properties)
% The frame always fits the text.
[~, properties] = take_property(properties, 'FitBoxToText', 'on');
[opacity, properties] = take_property(properties, 'FaceAlpha', 1);
h = newgraphics('text', pane, 'EdgeColor', 'k', 'VerticalAlignment', 'top', properties{:});
if isnumeric(h.BackgroundColor) && opacity < 1
    h.BackgroundColor(4) = opacity;
end
across = find(strcmp(get(h, 'HorizontalAlignment'), {'left', 'center', 'right'})) - 1;
up = 2 - strcmp(get(h, 'VerticalAlignment'), 'middle') - 2 * any(strcmp(get(h, 'VerticalAlignment'), {'bottom', 'baseline'}));
set(h, 'Position', place(1:2) + place(3:4) .* [across up] / 2);
end

function h = arrow(pane, kind, ends, properties)
[label, properties] = take_property(properties, 'String', '');
is_of_text = startsWith(string(properties(1, :)), ["Font" "Text" "Interpreter"], 'IgnoreCase', true);
[lettering, properties] = deal(properties(:, is_of_text), properties(:, ~is_of_text));
lettering(1, :) = regexprep(as_names(lettering(1, :)), '^Text', '', 'ignorecase');
% Every head has the same shape.
[~, properties] = take_property(properties, 'HeadStyle', '');
[head_length, properties] = take_property(properties, 'HeadLength', 10);
[head_width, properties] = take_property(properties, 'HeadWidth', 10);
h = newgraphics('line', pane, 'XData', ends(:, 1), 'YData', ends(:, 2), 'Color', 'k', properties{:});
page = getpixelposition(get(pane, 'Parent'));
along = diff(ends) .* page(3:4) / norm(diff(ends) .* page(3:4));
barbs = -[0; 1; 0.7; 1] * head_length * along + [0; 0.4; 0; -0.4] * head_width * [-along(2) along(1)];
for tip = find([strcmp(kind, 'doublearrow'), ~strcmp(kind, 'line')])
    head = ends(tip, :) + (2 * tip - 3) * barbs ./ page(3:4);
    newgraphics('patch', pane, 'XData', head(:, 1), 'YData', head(:, 2), 'FaceColor', get(h, 'Color'), 'EdgeColor', 'none');
end
[across, up] = deal({'left', 'center', 'right'}, {'bottom', 'middle', 'top'});
newgraphics('text', pane, 'Position', ends(1, :), 'String', label, 'Color', get(h, 'Color'), ...
    'HorizontalAlignment', across{2 + round(along(1))}, 'VerticalAlignment', up{2 + round(along(2))}, lettering{:});
end
