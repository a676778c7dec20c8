function out = ezmesh(varargin)
% Draw a function of two variables as a wire net; the older form of fmesh.
%
% ezmesh(...)        as for ezsurf
% h = ezmesh(...)
%
% Example:
%     ezmesh('x * y', 12)
h = draw_function_surface(@mesh, varargin, 2 * pi * [-1 1], 60);
if nargout > 0
    out = h;
end
end
