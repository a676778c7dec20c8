function total = trapz(varargin)
% Integrate samples by the trapezoidal rule.
%
% total = trapz(y)            with a spacing of 1
% total = trapz(x, y)         x is the points, or their spacing
% total = trapz(..., dim)
%
% Example:
%     total = trapz(0:0.1:pi, sin(0:0.1:pi))
[areas, restore] = trapezoid_areas(varargin{:});
total = restore(sum(areas, 1));
end
