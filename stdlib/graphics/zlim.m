function varargout = zlim(varargin)
% Set or read the limits of the z axis.
%
% zlim([low high])    an infinite end stays automatic
% zlim(mode)          'auto', 'manual', 'tight', 'padded' or 'tickaligned'
% limits = zlim
% mode = zlim('mode')
% zlim(ax, ...)
%
% Example:
%     surf(peaks(9)), zlim([0 10])
varargout = axes_property('ZLim', varargin);
end
