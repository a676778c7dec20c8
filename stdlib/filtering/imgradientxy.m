function [Gx, Gy] = imgradientxy(I, method)
% How quickly a grey image brightens to the right and downward.
%
% [Gx, Gy] = imgradientxy(I)
% [Gx, Gy] = imgradientxy(I, method)   'sobel' (the default), 'prewitt', 'central' or 'intermediate'
%
% Example:
%     [Gx, Gy] = imgradientxy(magic(4), 'central')
if nargin < 2
    method = 'sobel';
end
validateattributes(I, {'numeric', 'logical'}, {'real', '2d'}, '', 'I');
I = as_float(I);
methods = {'sobel', 'prewitt', 'central', 'centraldifference', 'intermediate', 'intermediatedifference'};
switch validatestring(method, methods, '', 'The method')
    case 'sobel'
        h = [1; 2; 1] * [-1 0 1];
    case 'prewitt'
        h = [1; 1; 1] * [-1 0 1];
    case {'central', 'centraldifference'}
        h = [-0.5 0 0.5];
    otherwise
        h = [0 -1 1];
end
Gx = imfilter(I, h, 'replicate');
Gy = imfilter(I, h', 'replicate');
if h(1) == -0.5 && ~isempty(I)
    % At the edges the difference spans one pixel, not two.
    Gx(:, [1 end]) = 2 * Gx(:, [1 end]);
    Gy([1 end], :) = 2 * Gy([1 end], :);
end
end
