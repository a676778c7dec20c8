function points = pixel_places(sides)
% The coordinates of each pixel of an image or a volume, as a row with x first.
grids = arrayfun(@(count) 1:count, sides, 'UniformOutput', false);
[grids{:}] = ndgrid(grids{:});
points = reshape(cat(4, grids{[2 1 3:end]}), [], numel(sides));
end
