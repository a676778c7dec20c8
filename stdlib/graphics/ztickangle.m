function varargout = ztickangle(varargin)
% Set or read by how many degrees the z axis' tick labels are turned.
%
% ztickangle(degrees)
% degrees = ztickangle
% ztickangle(ax, ...)
%
% Example:
%     surf(peaks(9)), ztickangle(45)
varargout = axes_property('ZTickLabelRotation', varargin);
end
