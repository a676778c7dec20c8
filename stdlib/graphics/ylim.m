function varargout = ylim(varargin)
% Set or read the limits of the y axis.
%
% ylim([low high])    an infinite end stays automatic
% ylim(mode)          'auto', 'manual', 'tight', 'padded' or 'tickaligned'
% limits = ylim
% mode = ylim('mode')
% ylim(ax, ...)
%
% Example:
%     plot(1:5), ylim([0 10])
varargout = axes_property('YLim', varargin);
end
