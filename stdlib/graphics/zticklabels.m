function varargout = zticklabels(varargin)
% Set or read the labels of the z axis' ticks.
%
% zticklabels(labels)
% zticklabels(mode)      'auto' or 'manual'
% labels = zticklabels
% zticklabels(ax, ...)
%
% Example:
%     surf(peaks(9)), zticks([1 5]), zticklabels({'low', 'high'})
varargout = axes_property('ZTickLabel', varargin);
end
