function varargout = world_limits(counts, given)
% The limits along each axis, from a pixel size or the limits for each, or from nothing.
if isempty(given)
    given = num2cell(ones(size(counts)));
elseif numel(given) ~= numel(counts)
    error('images:spatialref:invalidSyntax', 'Give a pixel size or limits for each of the %d axes.', numel(counts));
end
varargout = given;
for k = find(cellfun(@isscalar, given))
    validateattributes(given{k}, {'numeric'}, {'positive', 'finite'}, '', 'The size of a pixel');
    varargout{k} = double(given{k}) * ([0 counts(k)] + 0.5);
end
end
