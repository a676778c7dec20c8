function y = logspace(a, b, n)
% Points from 10^a to 10^b with a constant ratio.
%
% y = logspace(a, b)      50 points; if b is pi, they end at pi
% y = logspace(a, b, n)
%
% Example:
%     y = logspace(0, 3, 4)
if nargin < 3
    n = 50;
end
if b == pi
    b = log10(b);
end
y = 10 .^ linspace(a, b, n);
end
