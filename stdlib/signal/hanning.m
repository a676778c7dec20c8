function w = hanning(n, sampling)
% The Hann window without the zeros at its ends, as a column.
%
% w = hanning(n)
% w = hanning(n, 'periodic')    the same as hann(n, 'periodic')
%
% Example:
%     w = hanning(3)
if nargin > 1 && strcmp(validatestring(sampling, {'symmetric', 'periodic'}), 'periodic')
    w = hann(n, sampling);
else
    w = window_of(@(x) 0.5 + 0.5 * cos(pi * x * (n - 1) / (n + 1)), n);
end
end
