function exportgraphics(h, file, options)
% Save an axes or a figure as a picture, without its empty margins.
%
% exportgraphics(h, file)             by its extension: .png, .jpg, .tif, .svg or .pdf
% exportgraphics(..., name, value)    'Resolution' (150 pixels to the inch), 'BackgroundColor' ('white' or 'current'),
%                                     'ContentType' ('auto', 'vector' or 'image'; the format decides)
%
% Example:
%     plot(1:3), exportgraphics(gca, 'profile.png', 'Resolution', 100)
arguments
    h
    file {mustBeTextScalar}
    options.Resolution (1, 1) double {mustBePositive} = 150
    options.BackgroundColor = 'white'
    options.ContentType {mustBeMember(options.ContentType, {'auto', 'vector', 'image'})} = 'auto'
end
f = ancestor(h, 'figure');
if ~isgraphics(h, 'axes')
    h = f;
end
color = get(f, 'Color');
restore = onCleanup(@() set(f, 'Color', color));
if ~strcmpi(options.BackgroundColor, 'current')
    set(f, 'Color', options.BackgroundColor);
end
export_figure(h, file, '', options.Resolution, 'cropped');
end
