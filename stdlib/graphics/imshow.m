function out = imshow(varargin)
% Show an image.
%
% imshow(I)                  grey from black to white of its class; also binary and RGB images
% imshow(I, [low high])      with this range from black to white; [] takes the image's own
% imshow(I, n)               with n levels of grey
% imshow(X, map)             an indexed image
% imshow(file)
% imshow(x, y, A, ...)       with these coordinates for the first and last pixels
% imshow(I, R, ...)          with those of an imref2d
% imshow(..., name, value)   'DisplayRange', 'Colormap', 'InitialMagnification' (per cent, or 'fit'),
%                            'Border' ('loose' or 'tight'), 'XData', 'YData', 'Interpolation', 'Parent'
% imshow(..., 'notruesize')  the same as 'InitialMagnification', 'fit'; 'truesize' is 100
% h = imshow(...)
%
% Example:
%     imshow(imread('pout.tif'), [])
[ax, args] = take_parent(varargin, 'axes');
[pixels, options] = read_arguments(args);
if ~(isnumeric(pixels) || islogical(pixels)) || ~(ismatrix(pixels) || ndims(pixels) == 3 && size(pixels, 3) == 3)
    error('images:imshow:invalidImage', 'The image must be a numeric or logical M-by-N or M-by-N-by-3 array, not a %s %s.', ...
        size_text(pixels), class(pixels));
elseif ~isreal(pixels)
    warning('images:imshow:displayingRealPart', 'Showing the real part of a complex image.');
    pixels = real(pixels);
end
settings = color_settings(pixels, options);
ax = newplot(ax);
is_first = isempty(get(ax, 'Children'));
h = place_image(ax, 'CData', pixels, 'CDataMapping', options.Mapping, options.Placing{:});
set(ax, settings{:}, 'YDir', 'reverse', 'DataAspectRatio', [1 1 1], 'TickDir', 'out', 'Visible', options.AxesVisible);
if is_first
    fit_figure(ax, h, options);
end
if nargout > 0
    out = h;
end
end

function [pixels, options] = read_arguments(args)
options = matte.internal.imshowpreferences();
[options.Mapping, options.Placing, options.Colormap, options.DisplayRange] = deal('scaled', {}, gray(256), 'class');
if isempty(args)
    error('MATLAB:minrhs', 'Not enough input arguments: the image is missing.');
elseif is_text_scalar(args{1})
    [args{1}, map] = imread(args{1});
    if ~isempty(map)
        [options.Mapping, options.Colormap] = deal('direct', map);
    end
elseif numel(args) >= 3 && ~any(cellfun(@(given) is_text_scalar(given) || isobject(given), args(1:3)))
    [options.Placing, args] = deal({'XData', args{1}, 'YData', args{2}}, args(3:end));
end
[pixels, args] = deal(args{1}, args(2:end));
if ~isempty(args) && isa(args{1}, 'imref2d')
    [x, y] = intrinsicToWorld(args{1}, [1 size(pixels, 2)], [1 size(pixels, 1)]);
    [options.Placing, options.AxesVisible, args] = deal({'XData', x, 'YData', y}, 'on', args(2:end));
end
if ~isempty(args) && ~is_text_scalar(args{1})
    [second, args] = deal(args{1}, args(2:end));
    if size(second, 2) == 3
        [options.Mapping, options.Colormap] = deal('direct', second);
    elseif isscalar(second)
        options.Colormap = gray(second);
    else
        options.DisplayRange = second;
    end
end
while ~isempty(args)
    name = validatestring(args{1}, {'DisplayRange', 'Colormap', 'InitialMagnification', 'Border', 'XData', 'YData', ...
        'Interpolation', 'Reduce', 'truesize', 'notruesize'});
    switch name
        case 'truesize'
            args = [{'InitialMagnification', 100}, args(2:end)];
            continue
        case 'notruesize'
            args = [{'InitialMagnification', 'fit'}, args(2:end)];
            continue
    end
    if isscalar(args)
        error('MATLAB:minrhs', 'The option ''%s'' has no value.', name);
    elseif any(strcmp(name, {'XData', 'YData', 'Interpolation'}))
        options.Placing = [options.Placing, {name}, args(2)];
    else
        % Reduce saves memory in MATLAB; here an image is always averaged down to the pixels that show it.
        options.(name) = args{2};
    end
    args(1:2) = [];
end
end

function settings = color_settings(pixels, options)
range = options.DisplayRange;
if ischar(range) && isinteger(pixels)
    range = [intmin(class(pixels)), intmax(class(pixels))];
elseif ischar(range)
    range = [0 1];
elseif isempty(range)
    finite = pixels(isfinite(pixels));
    range = double([min(finite), max(finite)]);
    if isempty(range) || range(1) == range(2)
        range = max([range, 0]) + [-1 1];
    end
elseif ~isnumeric(range) || numel(range) ~= 2 || ~(range(1) < range(2))
    error('images:imshow:badDisplayRange', 'The display range must be [], or [low high] with low below high.');
end
settings = {};
if ismatrix(pixels)
    settings = {'Colormap', options.Colormap};
    if strcmp(options.Mapping, 'scaled')
        settings = [settings, {'CLim', double(range)}];
    end
end
end

function fit_figure(ax, h, options)
% An image that has the figure to itself is shown pixel for pixel, and the figure grows to hold it.
LEAST_SIDE = 128;
f = ancestor(ax, 'figure');
border = validatestring(options.Border, {'loose', 'tight'});
magnification = options.InitialMagnification;
fits = is_text_scalar(magnification) && strcmp(validatestring(magnification, {'fit'}), 'fit');
if ~fits
    validateattributes(magnification, {'numeric'}, {'scalar', 'positive', 'finite'}, '', 'InitialMagnification');
end
sides = [size(get(h, 'CData'), 2), size(get(h, 'CData'), 1)];
is_alone = isequal(get(ax, {'Cell', 'PositionMode'}), {[0 0 1 1], 'auto'}) && isempty(get(ax, 'Tile'));
if ~is_alone || any(sides == 0)
    return
elseif strcmp(border, 'tight')
    set(ax, 'Position', [0 0 1 1]);
end
if fits || ~strcmp(get(f, 'Units'), 'pixels')
    return
end
screen = get(0, 'ScreenSize');
share = get(ax, 'Position');
zoom = magnification / 100;
if magnification == 100 && strcmp(border, 'loose')
    % A handful of pixels could not be seen at their true size.
    zoom = max(1, floor(2 * LEAST_SIDE / max(sides)) * (max(sides) < LEAST_SIDE));
end
if strcmp(get(0, 'Units'), 'pixels')
    zoom = min([zoom, screen(3:4) .* share(3:4) ./ sides]);
end
position = get(f, 'Position');
position(3:4) = max(position(3:4) * strcmp(border, 'loose'), ceil(zoom * sides ./ share(3:4)));
set(f, 'Position', position);
set(ax, 'Magnification', zoom * sides(1) / diff(get(ax, 'XLim')));
end
