function F = plane_fills(F, planes)
% One fill value for each plane, from values that may be given for only some of the planes' dimensions.
if isempty(F)
    F = 0;
end
if isscalar(F) || numel(F) == prod(planes)
    F = double(F(:));
    return
end
planes = [planes 1 1];
lengths = size(F, 1:numel(planes));
if prod(lengths) ~= numel(F) || any(lengths ~= 1 & lengths ~= planes)
    error('images:resampling:invalidFillValues', 'There must be one fill value, or one for each of the %d planes.', prod(planes));
end
F = reshape(double(F) + zeros(planes), [], 1);
end
