function out = ezsurf(varargin)
% Draw a function of two variables as a surface; the older form of fsurf.
%
% ezsurf(f, ...)    from -2 pi to 2 pi; f may be text
% ezsurf(..., n)    with n points each way; 60
% h = ezsurf(...)
%
% Example:
%     ezsurf('exp(-x^2 - y^2)', [-2 2], 20)
h = draw_function_surface(@surf, varargin, 2 * pi * [-1 1], 60);
if nargout > 0
    out = h;
end
end
