function varargout = xticklabels(varargin)
% Set or read the labels of the x axis' ticks.
%
% xticklabels(labels)
% xticklabels(mode)      'auto' or 'manual'
% labels = xticklabels
% xticklabels(ax, ...)
%
% Example:
%     plot(1:5), xticks([1 5]), xticklabels({'low', 'high'})
varargout = axes_property('XTickLabel', varargin);
end
