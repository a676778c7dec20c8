function varargout = xlim(varargin)
% Set or read the limits of the x axis.
%
% xlim([low high])    an infinite end stays automatic
% xlim(mode)          'auto', 'manual', 'tight', 'padded' or 'tickaligned'
% limits = xlim
% mode = xlim('mode')
% xlim(ax, ...)
%
% Example:
%     plot(1:5), xlim([0 10])
varargout = axes_property('XLim', varargin);
end
