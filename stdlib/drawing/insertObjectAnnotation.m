function J = insertObjectAnnotation(I, shape, positions, labels, varargin)
% Draw labelled boxes or circles into an image. The result is RGB.
%
% J = insertObjectAnnotation(I, 'rectangle', positions, labels)    a row [x y width height] for each
% J = insertObjectAnnotation(I, 'circle', positions, labels)       a row [x y radius] for each
% J = insertObjectAnnotation(..., name, value)
%     'AnnotationColor' or 'Color' ('yellow'), 'FontColor' or 'TextColor' ('black'), 'TextBoxOpacity' (0.6),
%     'LineWidth' (1), 'FontSize' (12), 'Font'
%
% Example:
%     imshow(insertObjectAnnotation(imread('coins.png'), 'circle', [184 118 32], 'large'))
shape = validatestring(shape, {'rectangle', 'circle'}, '', 'The shape');
options = named_options(varargin, 'Color', 'yellow', 'AnnotationColor', [], 'TextColor', 'black', 'FontColor', [], ...
    'TextBoxOpacity', 0.6, 'LineWidth', 1, 'FontSize', 12, 'Font', 'Helvetica');
color = with_defaults({options.AnnotationColor}, options.Color);
J = insertShape(I, shape, positions, 'Color', color, 'LineWidth', options.LineWidth);
if isempty(positions)
    return
end
corners = double(positions(:, 1:2)) - double(positions(:, 3)) * strcmp(shape, 'circle') - floor(double(options.LineWidth) / 2);
% A label that would leave the image is moved back into it.
least = [1, size(lettered('0', options.Font, double(options.FontSize)), 1)];
J = insertText(J, max(corners - [0 1], least), labels, 'AnchorPoint', 'LeftBottom', 'BoxColor', color, 'Font', options.Font, ...
    'FontSize', options.FontSize, 'BoxOpacity', options.TextBoxOpacity, 'TextColor', with_defaults({options.FontColor}, options.TextColor));
end
