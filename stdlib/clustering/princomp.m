function [coefficients, scores, variances, tsquared] = princomp(X, economy)
% Principal components; the older form of pca.
%
% [coeff, score, latent, tsquared] = princomp(X)    as many components as X has columns
% [...] = princomp(X, 'econ')                       without those that must have no variance
%
% Example:
%     [coeff, score, latent] = princomp([1 2; 3 5; 5 6; 8 11])
is_economical = nargin > 1 && (isequal(economy, 0) || ~isempty(validatestring(economy, {'econ'})));
[coefficients, scores, variances, tsquared] = pca(X, 'Economy', is_economical, 'Rows', 'all');
end
