function [places, outer] = wrapped_places(inner, outer, identifier)
% The subscripts of a PSF within a larger periodic array, with its centre on the first element.
validateattributes([inner(:); outer(:)], {'numeric'}, {'integer', 'nonnegative'}, '', 'The size');
count = max([numel(inner), numel(outer), 2]);
inner = [double(inner(:)'), ones(1, count - numel(inner))];
outer = [double(outer(:)'), ones(1, count - numel(outer))];
if any(inner > outer)
    error(identifier, 'The PSF, of size %s, must fit in the size %s.', mat2str(inner), mat2str(outer));
end
places = arrayfun(@(m, n) mod((0:m - 1) - floor(m / 2), n) + 1, inner, outer, 'UniformOutput', false);
end
