function pixels = print(varargin)
% Save a figure as a picture.
%
% print(file, device)            '-dpng', '-djpeg', '-dtiff', '-dbmp', '-dsvg' or '-dpdf'
% print(..., '-r300')            with this many pixels to the inch; 150 by default, '-r0' as on the screen
% print(f, ...)                  or '-f2'
% RGB = print('-RGBImage')
%
% Example:
%     plot(1:3), print('profile', '-dpng', '-r100')
[f, file, format, resolution, wants_pixels] = deal([], '', '', 150, false);
for given = varargin
    word = given{1};
    if ~is_text_scalar(word)
        f = word;
    elseif ~startsWith(word, '-')
        file = word;
    elseif strcmpi(word, '-RGBImage')
        wants_pixels = true;
    elseif startsWith(word, '-d')
        format = extractAfter(word, 2);
    elseif ~isempty(regexp(word, '^-r\d+$', 'once'))
        resolution = str2double(extractAfter(word, 2));
    elseif ~isempty(regexp(word, '^-f\d+$', 'once'))
        f = str2double(extractAfter(word, 2));
    elseif ~any(strcmpi(word, {'-painters', '-opengl', '-zbuffer', '-vector', '-image', '-noui', '-bestfit', '-fillpage', '-loose'}))
        % Those choose a renderer or fit a page. There is one renderer, and the page is the figure.
        error('MATLAB:print:InvalidOption', 'The option ''%s'' is not supported.', word);
    end
end
if isempty(f)
    f = gcf;
end
resolution = resolution + 96 * (resolution == 0);
if wants_pixels
    pixels = renderfigure(f, resolution / 96, 'paper');
elseif strlength(file) == 0
    error('MATLAB:print:noFile', 'Give the name of a file: matte does not send figures to a printer.');
else
    export_figure(f, file, format, resolution, 'paper');
end
end
