function varargout = daspect(varargin)
% Set or read how many units of x, y and z are drawn equally long.
%
% daspect([x y z])
% daspect(mode)       'auto' or 'manual'
% ratio = daspect
% daspect(ax, ...)
%
% Example:
%     plot(1:5), daspect([1 1 1])
varargout = axes_property('DataAspectRatio', varargin);
end
