function h = draw_function_surface(draw, args, interval, count)
% What fsurf, ezsurf and their kin share. INTERVAL and COUNT are the defaults of the grid, and DRAW is surf or mesh.
[ax, args] = take_axes(args);
is_parametric = numel(args) > 2 && all(cellfun('isclass', args(2:3), class(args{1})));
if isempty(args) || isnumeric(args{1})
    error('MATLAB:fsurf:noFunction', 'The first argument must be the function to draw.');
end
[functions, args] = deal(args(1:1 + 2 * is_parametric), args(2 + 2 * is_parametric:end));
numbers = args(1:leading_data(args));
density = find(strcmpi(args(1:end - 1), 'MeshDensity')) + 1;
interval = with_defaults(numbers(~cellfun(@isscalar, numbers)), interval);
count = with_defaults([numbers(cellfun(@isscalar, numbers)), args(density)], count);
args([1:numel(numbers), density - 1, density]) = [];
validateattributes(count, {'numeric'}, {'scalar', 'integer', '>=', 2}, '', 'The number of points');
validateattributes([interval(:)', interval(1:2 * (numel(interval) == 2))], {'numeric'}, {'real', 'finite', 'numel', 4}, '', 'The domain');
[U, V] = meshgrid(linspace(interval(1), interval(2), count), linspace(interval(end - 1), interval(end), count));
data = [{U, V}, cellfun(@(f) values_of(f, U, V), functions, 'UniformOutput', false)];
spec = {};
if mod(numel(args), 2) == 1
    [spec, args] = deal(regexprep(line_spec(args{1}), '^Color$', 'EdgeColor'), args(2:end));
end
h = draw(ax, data{end - 2:end}, spec{:}, args{:});
if ~ishold(ax)
    axis(ax, 'tight');
end
end

function Z = values_of(f, U, V)
% An expression in one variable is constant along the other. Complex values are left out.
given = f;
f = as_function(f);
if nargin(f) ~= 1
    Z = arrayfun(@(u, v) double(f(u, v)), U, V);
elseif is_text_scalar(given) && any(ismember(symvar(given), {'y', 't', 'v'}))
    Z = arrayfun(@(v) double(f(v)), V);
else
    Z = arrayfun(@(u) double(f(u)), U);
end
Z(imag(Z) ~= 0) = NaN;
Z = real(Z);
end
