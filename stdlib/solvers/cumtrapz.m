function totals = cumtrapz(varargin)
% The running integral of samples, by the trapezoidal rule.
%
% totals = cumtrapz(y)        with a spacing of 1
% totals = cumtrapz(x, y)     x is the points, or their spacing
% totals = cumtrapz(..., dim)
%
% Example:
%     totals = cumtrapz([1 2 3])
[areas, restore, is_void] = trapezoid_areas(varargin{:});
totals = restore([zeros(double(~is_void), size(areas, 2), class(areas)); cumsum(areas, 1)]);
end
