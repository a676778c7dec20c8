function show_in_space(ax, varargin)
% Unless hold is on, turns the axes to the usual slant, with a grid and any further properties.
if ~ishold(ax)
    set(ax, 'View', [-37.5 30], 'XGrid', 'on', 'YGrid', 'on', 'ZGrid', 'on', varargin{:});
end
end
