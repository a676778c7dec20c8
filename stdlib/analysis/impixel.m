function varargout = impixel(varargin)
% The colours of chosen pixels, as rows of three values; NaN outside the image.
%
% P = impixel(I, c, r)             at columns c and rows r of a grey, binary or RGB image
% P = impixel(X, map, c, r)        of an indexed image
% P = impixel(x, y, ..., xi, yi)   in the coordinates that run over x and y
% P = impixel, impixel(I)          with the mouse, in the current image or in this one
% [xi, yi, P] = impixel(...)
%
% P is double for a double image, and single for any other.
%
% Example:
%     P = impixel(imread('pout.tif'), [10 120], [20 100])
if nargin < 3
    [placed, points] = pick_on_image(varargin, 'points', 'impixel(I, c, r)');
    varargin = [placed, num2cell(round(points), 1)];
end
[A, map, x, y] = placed_image(varargin(1:end - 2));
[xi, yi] = varargin{end - 1:end};
validateattributes(yi, {'numeric'}, {'real', 'numel', numel(xi)}, '', 'The rows');
P = sampled_planes(A, axes2pix(size(A, 2), x, xi), axes2pix(size(A, 1), y, yi), 'nearest');
if ~isempty(map)
    inside = ~isnan(P);
    colors = ind2rgb(cast(P(inside), class(A)), map);
    P = NaN(numel(P), 3);
    P(inside, :) = reshape(colors, [], 3);
elseif ismatrix(A)
    P = repmat(P, 1, 3);
end
if ~isa(A, 'double')
    P = single(P);
end
varargout = {P};
if nargout > 1
    varargout = {xi(:), yi(:), P};
end
end
