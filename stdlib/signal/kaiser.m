function w = kaiser(n, varargin)
% The Kaiser window, as a column.
%
% w = kaiser(n, beta)    a larger beta lowers the side lobes; 0.5
%
% Example:
%     w = kaiser(5, 4)
beta = with_defaults(varargin, 0.5);
validateattributes(beta, {'numeric'}, {'scalar', 'real'}, '', 'beta');
w = window_of(@(x) besseli(0, beta * sqrt(1 - x .^ 2)) / besseli(0, beta), n);
end
