function J = rangefilt(I, nhood)
% The largest less the smallest value of each neighbourhood.
%
% J = rangefilt(I)            3-by-3; J has the class of I, or the unsigned one of its width
% J = rangefilt(I, nhood)     nhood is zeros and ones, of odd size
%
% Example:
%     J = rangefilt(imread('pout.tif'));
if nargin < 2
    nhood = true(3);
end
validateattributes(I, {'numeric', 'logical'}, {'real'}, '', 'I');
if any(mod(size(nhood), 2) == 0)
    error('images:rangefilt:invalidSize', 'nhood must have an odd size in every dimension.');
end
[highest, lowest] = deal(imdilate(I, reshape(flip(nhood(:)), size(nhood))), imerode(I, nhood));
if isinteger(I) && intmin(class(I)) < 0
    J = cast(double(highest) - double(lowest), ['u', class(I)]);
else
    J = excess_over(highest, lowest);
end
end
