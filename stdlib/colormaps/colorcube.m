function map = colorcube(varargin)
% A colour map of evenly spaced colours, then ramps of red, green, blue and grey.
%
% map = colorcube       as long as the current figure's map, or 256 colours
% map = colorcube(n)
%
% Example:
%     map = colorcube(8)
count = map_length(varargin{:});
if count <= 8
    map = gray(count);
    return
end
side = floor(count ^ (1 / 3) + 1e-9);
levels = linspace(0, 1, side);
[green, red, blue] = ndgrid(levels, levels, linspace(0, 1, side - (side ^ 3 == count)));
cube = [red(:), green(:), blue(:)];
cube = cube(sum(cube > 0, 2) > 1 & any(cube ~= cube(:, 1), 2), :);
spare = count - size(cube, 1) - 1;
steps = floor(spare / 4);
greys = spare - 3 * steps;
map = [cube; kron(eye(3), (1:steps)' / steps); (0:greys)' / greys .* [1 1 1]];
end
