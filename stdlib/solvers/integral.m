function total = integral(f, a, b, options)
% Integrate a function of one variable adaptively.
%
% total = integral(f, a, b)       f must work on each element of a vector; a and b may be infinite
% total = integral(..., 'AbsTol', 1e-10, 'RelTol', 1e-6)
% total = integral(..., 'ArrayValued', true)      f takes a scalar and gives an array
% total = integral(..., 'Waypoints', points)      breaks in f, or the corners of a complex path
%
% Example:
%     total = integral(@(x) exp(-x .^ 2), -Inf, Inf)
arguments
    f {mustBeA(f, {'function_handle', 'inline'})}
    a (1, 1) {mustBeFloat}
    b (1, 1) {mustBeFloat}
    options.AbsTol (1, 1) double {mustBeNonnegative} = 1e-10
    options.RelTol (1, 1) double {mustBeNonnegative} = 1e-6
    options.ArrayValued (1, 1) logical = false
    options.Waypoints (1, :) double {mustBeFinite} = []
end
corners = double([a, options.Waypoints, b]);
orientation = 1;
if isreal(corners) && ~any(isnan(corners))
    orientation = 1 - 2 * (a > b);
    corners = unique(corners(corners >= min(a, b) & corners <= max(a, b)));
    if isequal(corners, [-Inf, Inf])
        corners = [-Inf, 0, Inf];
    elseif isscalar(corners)
        corners = [corners, corners];
    end
end
[nodes, weights] = gauss_legendre(10);
rule = @(lefts, width) panel_sums(f, corners, lefts, width, nodes, weights, options.ArrayValued);
% Leg k of the path runs from k - 1 to k. Each pass halves the panels whose halves disagree with them.
width = 1 / 8;
lefts = 0:width:numel(corners) - 1 - width;
[coarse, shape] = rule(lefts, width);
[settled, settled_error] = deal(0);
while true
    width = width / 2;
    lefts = [lefts, lefts + width];
    fine = rule(lefts, width);
    errors = abs(fine(:, 1:end / 2) + fine(:, end / 2 + 1:end) - coarse);
    total = settled + sum(fine, 2);
    tolerance = max(options.AbsTol, max(options.RelTol, 100 * eps) * abs(total));
    is_good = all(errors <= tolerance * width / numel(corners), 1);
    if ~all(isfinite(total))
        warning('MATLAB:integral:NonFiniteValue', 'The function is infinite or NaN in the interval.');
        break
    elseif all(is_good) || all(settled_error + sum(errors, 2) <= tolerance / 100)
        break
    elseif width < 1e3 * eps(max(lefts)) || numel(lefts) > 2 ^ 15
        if any(settled_error + sum(errors, 2) > tolerance)
            warning('MATLAB:integral:MaxIntervalCountReached', 'The tolerance was not met: the integral may not exist.');
        end
        break
    end
    settled = settled + sum(fine(:, [is_good, is_good]), 2);
    settled_error = settled_error + sum(errors(:, is_good), 2);
    [lefts, coarse] = deal(lefts(~[is_good, is_good]), fine(:, ~[is_good, is_good]));
end
total = cast(orientation * reshape(total, shape), class(a + b));
end

function [nodes, weights] = gauss_legendre(n)
% On [0, 1], from the eigenvectors of the Jacobi matrix (Golub and Welsch, 1969).
band = (1:n - 1) ./ sqrt(4 * (1:n - 1) .^ 2 - 1);
[V, D] = eig(diag(band, 1) + diag(band, -1));
[nodes, weights] = deal((diag(D) + 1) / 2, V(1, :)' .^ 2);
end

function [sums, shape] = panel_sums(f, corners, lefts, width, nodes, weights, is_array_valued)
[x, slopes] = on_path(corners, reshape(lefts + width * nodes, 1, []));
if is_array_valued
    y = arrayfun(@(point) f(point), x, 'UniformOutput', false);
    shape = size(y{1});
    y = [y{:}];
else
    [y, shape] = deal(f(x), [1 1]);
    if ~isequal(size(y), size(x))
        error('MATLAB:integral:FxNotSameSizeAsX', 'The function must give an array the size of its input, unless ArrayValued is true.');
    end
end
y = reshape(double(y), prod(shape), []) .* slopes;
y(:, slopes == 0) = 0;
sums = width * reshape(sum(reshape(y, prod(shape), numel(nodes), []) .* weights', 2), prod(shape), []);
end

function [x, slopes] = on_path(corners, t)
% Each leg is travelled slowly at its ends, which tames singularities there.
[from, to, t] = deal(corners(floor(t) + 1), corners(floor(t) + 2), t - floor(t));
[done, left] = deal(t .^ 2 .* (3 - 2 * t), (1 - t) .^ 2 .* (1 + 2 * t));
[x, stretch] = deal(from .* left + to .* done, to - from);
[rises, falls] = deal(isinf(to), isinf(from));
x(rises) = from(rises) + done(rises) ./ left(rises);
stretch(rises) = left(rises) .^ -2;
x(falls) = to(falls) - left(falls) ./ done(falls);
stretch(falls) = done(falls) .^ -2;
% A point that rounds onto an end counts for nothing.
slopes = 6 * t .* (1 - t) .* stretch .* (x ~= from & x ~= to);
end
