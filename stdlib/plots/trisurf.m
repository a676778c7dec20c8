function out = trisurf(varargin)
% Draw a surface of triangles.
%
% trisurf(T, x, y, z)       each row of T names three points
% trisurf(T, x, y, z, c)
% trisurf(..., name, value)
% h = trisurf(...)
%
% Example:
%     [x, y] = meshgrid(1:8);
%     trisurf(delaunay(x, y), x, y, peaks(8))
[ax, args] = take_axes(varargin);
count = leading_data(args);
if count < 4 || count > 5
    error('MATLAB:trisurf:count', 'Give T, x, y and z, and perhaps the colours.');
end
[T, x, y, z] = args{1:4};
ax = newplot(ax);
h = patch(ax, 'Faces', T, 'Vertices', double([x(:), y(:), z(:)]), 'FaceVertexCData', args{count}(:), 'FaceColor', 'flat', args{count + 1:end});
show_in_space(ax);
if nargout > 0
    out = h;
end
end
