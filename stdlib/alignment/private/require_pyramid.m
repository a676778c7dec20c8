function require_pyramid(moving, fixed, levels)
% Raises an error unless both are images, or both volumes, that can be halved for so many levels.
validateattributes(levels, {'numeric'}, {'scalar', 'integer', 'positive'}, '', 'PyramidLevels');
if ndims(moving) ~= ndims(fixed)
    error('images:imregtform:dimensionMismatch', 'Both must be grey images or both volumes, not %s and %s.', size_text(moving), size_text(fixed));
elseif min([size(moving), size(fixed)]) < 2 ^ levels
    error('images:imregtform:tooManyPyramidLevels', 'With %d pyramid levels, each side needs at least %d pixels; an RGB image must be made grey.', ...
        levels, 2 ^ levels);
end
end
