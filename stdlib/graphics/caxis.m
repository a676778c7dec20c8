function varargout = caxis(varargin)
% Set or read the values that take the first and the last colour of the map. The older name of clim.
%
% caxis([low high])
% caxis(mode)         'auto' or 'manual'
% limits = caxis
% caxis(ax, ...)
%
% Example:
%     imagesc(magic(4)), caxis([4 12])
varargout = axes_property('CLim', varargin);
end
