function out = fmesh(varargin)
% Draw a function of two variables as a wire net.
%
% fmesh(...)        as for fsurf
% h = fmesh(...)
%
% Example:
%     fmesh(@(x, y) x .* y)
h = draw_function_surface(@mesh, varargin, [-5 5], 35);
if nargout > 0
    out = h;
end
end
