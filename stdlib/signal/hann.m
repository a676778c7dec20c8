function w = hann(n, varargin)
% The Hann window, with zeros at its ends, as a column.
%
% w = hann(n)
% w = hann(n, 'periodic')    the first n of n + 1 points; the default is 'symmetric'
%
% Example:
%     w = hann(5)
w = window_of(@(x) 0.5 + 0.5 * cos(pi * x), n, varargin{:});
end
