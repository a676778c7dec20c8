function greys = cmap2gray(map)
% Turn a colour map into greys of the same luminance.
%
% greys = cmap2gray(map)    with three equal columns
%
% Example:
%     greys = cmap2gray(jet(4))
require_colormap(map);
greys = repmat(min(map * [0.298936021293775; 0.587043074451121; 0.114020904255103], 1), 1, 3);
end
