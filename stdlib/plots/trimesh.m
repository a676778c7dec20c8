function out = trimesh(varargin)
% Draw a wire net of triangles.
%
% trimesh(T, x, y, z, ...)    as for trisurf
% h = trimesh(...)
%
% Example:
%     [x, y] = meshgrid(1:8);
%     trimesh(delaunay(x, y), x, y, peaks(8))
count = leading_data(varargin);
h = trisurf(varargin{1:count}, 'FaceColor', 'w', 'EdgeColor', 'flat', 'FaceLighting', 'none', varargin{count + 1:end});
if nargout > 0
    out = h;
end
end
