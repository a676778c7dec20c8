function B = chromadapt(A, illuminant, varargin)
% Balance the colours of an image, so that its illuminant looks neutral.
%
% B = chromadapt(A, illuminant)       the illuminant is a colour in the image's own space
% B = chromadapt(..., name, value)
%     'ColorSpace'   'srgb', 'adobe-rgb-1998', 'prophoto-rgb' or 'linear-rgb'
%     'Method'       'bradford', 'vonkries', or 'simple' to scale the channels as they are
%
% Example:
%     imshow(chromadapt(imread('onion.png'), [0.96 0.88 0.72]))
require_rgb(A);
options = named_options(varargin, 'ColorSpace', 'srgb', 'Method', 'bradford');
space = validatestring(options.ColorSpace, {'srgb', 'adobe-rgb-1998', 'prophoto-rgb', 'linear-rgb'}, '', 'ColorSpace');
method = validatestring(options.Method, {'bradford', 'vonkries', 'simple'}, '', 'Method');
validateattributes(illuminant, {'numeric'}, {'numel', 3, 'positive', 'finite'}, '', 'The illuminant');
[rows, restore] = unit_image(reshape(A, [], 3));
light = unit_image(illuminant(:)');
[decode, encode] = deal(@(colors) rgb2lin(colors, 'ColorSpace', space), @(colors) lin2rgb(colors, 'ColorSpace', space));
if strcmp(space, 'linear-rgb')
    [decode, encode] = deal(@(colors) colors);
end
[M, white] = primaries_matrix(space);
seen = decode(light) * M';
if strcmp(method, 'simple')
    rows = rows .* encode(seen([2 2 2])) ./ light;
else
    rows = encode(decode(rows) * (M \ adaptation(seen / seen(2), white, method) * M)');
end
B = reshape(restore(rows), size(A));
end
