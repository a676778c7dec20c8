function limits = mapped_limits(T, limits)
% The limits along each axis, as a cell array, of a box after a transformation from maketform.
if numel(limits) ~= T.ndims_in || ~all(cellfun(@numel, limits) == 2)
    error('images:geotrans:invalidLimits', 'The limits must be %d vectors of two elements.', T.ndims_in);
end
limits = num2cell(findbounds(T, reshape([limits{:}], 2, []))', 2)';
end
