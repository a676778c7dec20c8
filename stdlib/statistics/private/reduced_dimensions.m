function [dims, X] = reduced_dimensions(X, args)
% The dimensions that an optional argument names: one, a list or 'all'. X comes back in floating point.
X = as_float(X);
if isequal(size(X), [0 0]) && isempty(args)
    X = X(:);
end
dims = with_defaults(args, default_dimension(X));
if is_text_scalar(dims)
    validatestring(dims, {'all'}, '', 'The dimension');
    dims = 1:ndims(X);
end
validateattributes(dims, {'numeric'}, {'vector', 'integer', 'positive'}, '', 'The dimension');
end
