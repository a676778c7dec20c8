function result = grayslice(I, levels)
% Turn a grey image into an indexed one by thresholds.
%
% X = grayslice(I, n)    n equal slices of the class's range; 10
% X = grayslice(I, v)    at the thresholds v, in the image's own units
% grayslice(...)         shows the result
%
% X is uint8 and counts from 0, or with 256 slices or more is double and counts from 1.
%
% Example:
%     imshow(grayslice(imread('pout.tif'), 16), jet(16))
validateattributes(I, {'uint8', 'uint16', 'int16', 'single', 'double'}, {'real'}, '', 'The image');
if nargin < 2
    levels = 10;
end
validateattributes(levels, {'numeric'}, {'real', 'vector', 'nonnan'}, '', 'The levels');
levels = double(levels);
if isscalar(levels) && levels == fix(levels)
    validateattributes(levels, {'numeric'}, {'positive', 'finite'}, '', 'The number of slices');
    [I, thresholds] = deal(unit_image(I), (1:levels - 1) / levels);
else
    thresholds = sort(levels(:)');
end
[distinct, passed] = unique([-Inf, thresholds], 'last');
X = reshape(passed(discretize(max(double(I), -realmax), [distinct, Inf])), size(I));
if numel(thresholds) < 255
    X = uint8(X - 1);
end
if nargout > 0
    result = X;
else
    imshow(X, jet(numel(thresholds) + 1));
end
end
