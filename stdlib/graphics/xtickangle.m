function varargout = xtickangle(varargin)
% Set or read by how many degrees the x axis' tick labels are turned.
%
% xtickangle(degrees)
% degrees = xtickangle
% xtickangle(ax, ...)
%
% Example:
%     plot(1:5), xtickangle(45)
varargout = axes_property('XTickLabelRotation', varargin);
end
