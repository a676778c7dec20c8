function map = default_colormap()
% The colour map of a new figure.
persistent standard
map = get(0, 'DefaultFigureColormap');
if isempty(map)
    if isempty(standard)
        standard = parula(256);
    end
    map = standard;
end
end
