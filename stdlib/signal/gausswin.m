function w = gausswin(n, varargin)
% The Gaussian window, as a column.
%
% w = gausswin(n, alpha)    the ends are alpha deviations from the middle; 2.5
%
% Example:
%     w = gausswin(5)
alpha = with_defaults(varargin, 2.5);
validateattributes(alpha, {'numeric'}, {'scalar', 'real'}, '', 'alpha');
w = window_of(@(x) exp(-(alpha * x) .^ 2 / 2), n);
end
