function varargout = zticks(varargin)
% Set or read where the z axis has its ticks.
%
% zticks(values)
% zticks(mode)      'auto' or 'manual'
% values = zticks
% zticks(ax, ...)
%
% Example:
%     surf(peaks(9)), zticks([1 3 5])
varargout = axes_property('ZTick', varargin);
end
