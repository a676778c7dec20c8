function varargout = xticks(varargin)
% Set or read where the x axis has its ticks.
%
% xticks(values)
% xticks(mode)      'auto' or 'manual'
% values = xticks
% xticks(ax, ...)
%
% Example:
%     plot(1:5), xticks([1 3 5])
varargout = axes_property('XTick', varargin);
end
