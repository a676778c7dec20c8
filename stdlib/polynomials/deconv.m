function [quotient, remainder] = deconv(b, a)
% Divide one polynomial by another, undoing conv.
%
% [quotient, remainder] = deconv(b, a)    b is conv(a, quotient) + remainder
%
% Example:
%     [q, r] = deconv([1 3 5 4], [1 1])
mustBeVector(b);
mustBeVector(a);
if a(1) == 0
    error('MATLAB:deconv:ZeroCoef1', 'The first coefficient of the divisor must not be zero.');
end
count = numel(b) - numel(a) + 1;
if count < 1
    [quotient, remainder] = deal(zeros(1, class(b)), b);
    return
end
quotient = filter(1, a, b(1:count));
remainder = b - reshape(conv(a(:), quotient(:)), size(b));
remainder(1:count) = 0;
end
