function greys = cmap2gray(map)
% Turn a colour map into greys of the same luminance.
%
% greys = cmap2gray(map)    with three equal columns
%
% Example:
%     greys = cmap2gray(jet(4))
require_colormap(map);
greys = cast(rgb2gray(double(map)), class(map));
end
