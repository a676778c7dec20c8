function y = sinc(x)
% sin(pi x) / (pi x), and 1 at 0.
%
% y = sinc(x)
%
% Example:
%     y = sinc(0:0.5:2)
y = sin(pi * x) ./ (pi * x);
y(x == 0) = 1;
end
