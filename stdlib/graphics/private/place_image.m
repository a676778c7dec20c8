function h = place_image(ax, varargin)
% Makes an image object. Unless hold is on, the axes fits it exactly, with the first row on top.
h = newgraphics('image', ax, varargin{:});
if ~strcmp(get(ax, 'NextPlot'), 'add')
    set(ax, 'YDir', 'reverse', 'Layer', 'top', 'Box', 'on', 'XLimMode', 'manual', 'YLimMode', 'manual');
end
end
