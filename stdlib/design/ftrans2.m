function h = ftrans2(b, t)
% Turn a 1-D FIR filter into a 2-D one by a frequency transformation.
%
% h = ftrans2(b)      b is symmetric and of odd length; McClellan's nearly circular transformation
% h = ftrans2(b, t)   with the response of the kernel t in place of cos(w)
%
% Example:
%     h = ftrans2(fir1(10, 0.4));
if nargin < 2
    t = [1 2 1; 2 -4 2; 1 2 1] / 8;
end
validateattributes(b, {'numeric'}, {'vector'}, '', 'The filter');
validateattributes(t, {'numeric'}, {'2d', 'nonempty'}, '', 'The transformation');
if mod(numel(b), 2) == 0 || any(abs(b - flip(b)) > sqrt(eps))
    error('images:ftrans2:notZeroPhase', 'The filter must be symmetric and of odd length.');
elseif any(mod(size(t), 2) == 0)
    error('images:ftrans2:evenTransform', 'The transformation must have an odd number of rows and of columns.');
end
% cos(k w) is the Chebyshev polynomial of degree k in cos(w); Lim, Two-Dimensional Signal and Image Processing, 1990.
middle = (numel(b) + 1) / 2;
grown = @(A) conv2(A, accumarray((size(t) + 1) / 2, 1, size(t)));
[h, older, newer] = deal(double(b(middle)), 1, double(t));
for k = middle + 1:numel(b)
    h = grown(h) + 2 * double(b(k)) * newer;
    [older, newer] = deal(newer, 2 * conv2(t, newer) - grown(grown(older)));
end
h = rot90(h, 2);
end
