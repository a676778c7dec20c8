function limits = rising_limits(limits)
% Checks the world limits along one axis.
if ~isnumeric(limits) || numel(limits) ~= 2 || ~all(isfinite(limits)) || limits(1) >= limits(2)
    error('images:spatialref:expectedAscendingLimits', 'World limits must be two finite numbers in rising order.');
end
limits = double(limits(:)');
end
