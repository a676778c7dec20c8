function map = parula(varargin)
% A colour map from blue through green to yellow, growing steadily lighter.
%
% map = parula       as long as the current figure's map, or 256 colours
% map = parula(n)
%
% Example:
%     map = parula(8)
t = map_ramp(varargin{:});
% A Bézier curve through the colour cube is smooth, and stays inside it.
controls = [0.22 0.14 0.62; 0.34 0.30 1; 0.10 0.55 1; 0 0.70 0.95; 0 0.82 0.50; 0.75 0.78 0; 1 0.68 0.25; 0.98 0.97 0.10];
map = ([1 7 21 35 35 21 7 1] .* t .^ (0:7) .* (1 - t) .^ (7:-1:0)) * controls;
end
