function F = im2frame(X, map)
% Make an image a frame of a movie.
%
% F = im2frame(RGB)
% F = im2frame(X, map)
%
% Example:
%     F = im2frame(rand(8, 8, 3));
validateattributes(X, {'numeric', 'logical'}, {'3d'}, '', 'X');
if size(X, 3) == 3
    F = struct('cdata', uint8(255 * true_color(X)), 'colormap', []);
    return
elseif nargin < 2
    map = colormap;
end
F = struct('cdata', uint8(X - isfloat(X)), 'colormap', map);
end
