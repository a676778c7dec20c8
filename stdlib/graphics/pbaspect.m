function varargout = pbaspect(varargin)
% Set or read the relative lengths of the box's sides.
%
% pbaspect([x y z])
% pbaspect(mode)       'auto' or 'manual'
% ratio = pbaspect
% pbaspect(ax, ...)
%
% Example:
%     plot(1:5), pbaspect([2 1 1])
varargout = axes_property('PlotBoxAspectRatio', varargin);
end
