function varargout = yticklabels(varargin)
% Set or read the labels of the y axis' ticks.
%
% yticklabels(labels)
% yticklabels(mode)      'auto' or 'manual'
% labels = yticklabels
% yticklabels(ax, ...)
%
% Example:
%     plot(1:5), yticks([1 5]), yticklabels({'low', 'high'})
varargout = axes_property('YTickLabel', varargin);
end
