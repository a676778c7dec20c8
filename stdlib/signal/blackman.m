function w = blackman(n, varargin)
% The Blackman window, as a column.
%
% w = blackman(n)
% w = blackman(n, 'periodic')    the first n of n + 1 points; the default is 'symmetric'
%
% Example:
%     w = blackman(5)
w = window_of(@(x) max(0.42 + 0.5 * cos(pi * x) + 0.08 * cos(2 * pi * x), 0), n, varargin{:});
end
