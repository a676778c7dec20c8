function margin = quantile_margin(z, C, alpha)
% Half the confidence interval of mu + sigma * z, where C is the covariance of the estimates mu and sigma.
validateattributes(C, {'numeric'}, {'size', [2 2]}, '', 'The covariance of the estimates');
margin = -norminv(alpha / 2) * sqrt(C(1, 1) + 2 * C(1, 2) * z + C(2, 2) * z .^ 2);
end
