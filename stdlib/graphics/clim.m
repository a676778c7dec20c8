function varargout = clim(varargin)
% Set or read the values that take the first and the last colour of the map.
%
% clim([low high])
% clim(mode)         'auto' or 'manual'
% limits = clim
% clim(ax, ...)
%
% Example:
%     imagesc(magic(4)), clim([4 12])
varargout = axes_property('CLim', varargin);
end
