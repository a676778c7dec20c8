function export_figure(h, file, format, resolution, framing)
% Writes a figure or an axes. The format comes from the file's extension unless it is given, and the other way round.
if isempty(h)
    error('MATLAB:saveas:invalidHandle', 'The first argument must be a figure, or something in one.');
end
[~, ~, extension] = fileparts(char(file));
format = lower(char(format));
if isempty(format)
    format = lower(extension(2:end));
end
format = regexprep(format, {'^jpeg\d*$', '^tiffn?$', '^bmp.*'}, {'jpg', 'tif', 'bmp'});
if ~any(strcmp(format, {'png', 'jpg', 'tif', 'bmp', 'svg', 'pdf'}))
    error('MATLAB:saveas:invalidFormat', 'The format must be png, jpg, tif, bmp, svg or pdf, not ''%s''.', format);
elseif isempty(extension)
    file = [char(file) '.' format];
end
switch format
    case 'png'
        writefigure(h, resolution / 96, framing, format, file);
    case {'svg', 'pdf'}
        % The resolution matters only for surfaces, which are drawn as pixels.
        writefigure(h, max(resolution, 300) / 96, framing, format, file);
    case 'jpg'
        imwrite(renderfigure(h, resolution / 96, framing), file, format, 'Quality', 92);
    case 'tif'
        imwrite(renderfigure(h, resolution / 96, framing), file, format, 'Resolution', resolution);
    case 'bmp'
        imwrite(renderfigure(h, resolution / 96, framing), file, format);
end
end
