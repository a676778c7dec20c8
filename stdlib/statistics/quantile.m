function Q = quantile(X, p, varargin)
% Quantiles of data. Sorted value k of n lies at (k - 0.5) / n, and NaN is left out.
%
% Q = quantile(X, p)         at the fractions p; a whole number n above 1 means n evenly spaced ones
% Q = quantile(X, p, dim)    or a list of dimensions, or 'all'
% Q = quantile(..., 'Method', method)    'midpoint' (also 'exact'), 'inclusive' or 'exclusive'
%
% Example:
%     Q = quantile([1 5 2 8], [0.25 0.5])
if isscalar(p) && p > 1 && p == fix(p)
    p = (1:p) / (p + 1);
end
validateattributes(p, {'numeric'}, {'vector', 'real', '>=', 0, '<=', 1}, '', 'Each fraction');
positional = mod(numel(varargin), 2);
options = named_options(varargin(positional + 1:end), 'Method', 'midpoint');
margins = struct('midpoint', 0.5, 'exact', 0.5, 'inclusive', 1, 'exclusive', 0);
margin = margins.(validatestring(options.Method, fieldnames(margins), '', 'The method'));
[dims, X] = reduced_dimensions(X, varargin(1:positional));
[columns, restore] = pooled_columns(X, dims);
Q = column_quantiles(columns, double(p), margin);
if isvector(X) && ~positional
    Q = reshape(Q, size(p));
else
    Q = restore(Q);
end
end
