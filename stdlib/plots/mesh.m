function out = mesh(varargin)
% Draw a matrix as a wire net, coloured by height.
%
% mesh(...)        as for surf
% h = mesh(...)
%
% Example:
%     mesh(peaks(30))
h = draw_surface(varargin, {'FaceColor', 'w', 'EdgeColor', 'flat', 'FaceLighting', 'none'});
if nargout > 0
    out = h;
end
end
