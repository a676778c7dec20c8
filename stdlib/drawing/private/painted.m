function patch = painted(patch, cover, color)
% Part of a canvas with a colour laid over it, as far as it covers each pixel.
patch = patch .* (1 - cover) + cover .* reshape(color, 1, 1, 3);
end
