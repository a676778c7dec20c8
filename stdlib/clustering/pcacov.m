function [coefficients, variances, explained] = pcacov(C)
% Principal components from a covariance matrix.
%
% [coeff, latent, explained] = pcacov(C)    as for pca
%
% Example:
%     [coeff, latent] = pcacov([2 1; 1 3])
validateattributes(C, {'float'}, {'square', 'real', 'nonempty'}, '', 'The covariance');
[~, S, coefficients] = svd(C);
coefficients = coefficients ./ leading_signs(coefficients);
variances = diag(S);
explained = 100 * variances / sum(variances);
end
