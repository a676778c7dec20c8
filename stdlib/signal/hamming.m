function w = hamming(n, varargin)
% The Hamming window, as a column.
%
% w = hamming(n)
% w = hamming(n, 'periodic')    the first n of n + 1 points; the default is 'symmetric'
%
% Example:
%     w = hamming(5)
w = window_of(@(x) 0.54 + 0.46 * cos(pi * x), n, varargin{:});
end
