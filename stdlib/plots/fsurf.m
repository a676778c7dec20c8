function out = fsurf(varargin)
% Draw a function of two variables as a surface.
%
% fsurf(f)                         z = f(x, y), from -5 to 5
% fsurf(f, [low high])             or [xlow xhigh ylow yhigh]
% fsurf(fx, fy, fz, ...)           the surface (fx(u, v), fy(u, v), fz(u, v))
% fsurf(..., spec, name, value)    'MeshDensity' (35 points each way), and those of surf
% h = fsurf(...)
%
% Example:
%     fsurf(@(x, y) exp(-(x .^ 2 + y .^ 2) / 2), [-3 3])
h = draw_function_surface(@surf, varargin, [-5 5], 35);
if nargout > 0
    out = h;
end
end
