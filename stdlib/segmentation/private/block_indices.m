function indices = block_indices(shape, corners, side)
% The linear indices of square blocks, one to a plane, from those of their top left pixels.
indices = (0:side - 1)' + (0:side - 1) * shape(1) + reshape(corners, 1, 1, []);
end
