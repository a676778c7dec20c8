function varargout = yticks(varargin)
% Set or read where the y axis has its ticks.
%
% yticks(values)
% yticks(mode)      'auto' or 'manual'
% values = yticks
% yticks(ax, ...)
%
% Example:
%     plot(1:5), yticks([1 3 5])
varargout = axes_property('YTick', varargin);
end
