function out = surfl(varargin)
% Draw a surface coloured by how a distant light falls on it.
%
% surfl(Z)
% surfl(X, Y, Z)
% surfl(..., s)          from this direction: [azimuth elevation] or [x y z]
% surfl(..., s, k)       k weighs the ambient, diffuse and specular light, and gives the shine
% surfl(..., 'light')    with a light object, and colours by height
% h = surfl(...)
%
% Example:
%     surfl(peaks(30)), colormap gray, shading interp
[ax, args] = take_axes(varargin);
uses_light = any(strcmpi(args, 'light'));
args = args(~cellfun(@is_text_scalar, args));
count = 1 + 2 * (numel(args) >= 3 && ~isvector(args{3}));
[X, Y, Z] = take_grid(args(1:count));
options = {[7.5 30], [0.55 0.6 0.4 10]};
options(1:numel(args) - count) = args(count + 1:end);
[source, k] = options{:};
if numel(source) == 2
    source = direction_of(source(1), source(2));
end
if uses_light
    h = [surf(ax, X, Y, Z); light(ax, 'Position', source)];
else
    in_box = @(A) A / max(max(A(:)) - min(A(:)), realmin);
    [across, down] = cellfun(@(A) gradient(in_box(A)), {X, Y, Z}, 'UniformOutput', false);
    normals = reshape(cross(cat(3, across{:}), cat(3, down{:}), 3), [], 3);
    normals = normals ./ vecnorm(normals, 2, 2);
    source = source(:) / norm(source);
    diffuse = max(normals * source, 0);
    specular = max((2 * diffuse .* normals - source') * direction_of(-37.5, 30)', 0) .^ k(4);
    h = surf(ax, X, Y, Z, reshape(k(1) + k(2) * diffuse + k(3) * specular, size(Z)) / sum(k(1:3)));
end
if nargout > 0
    out = h;
end
end
