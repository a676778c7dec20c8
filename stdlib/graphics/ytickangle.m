function varargout = ytickangle(varargin)
% Set or read by how many degrees the y axis' tick labels are turned.
%
% ytickangle(degrees)
% degrees = ytickangle
% ytickangle(ax, ...)
%
% Example:
%     plot(1:5), ytickangle(45)
varargout = axes_property('YTickLabelRotation', varargin);
end
