function P = prctile(X, p, varargin)
% Percentiles of data, by the rule of quantile.
%
% P = prctile(X, p)         at the percentages p
% P = prctile(X, p, dim)    or a list of dimensions, or 'all'; 'Method' may follow
%
% Example:
%     P = prctile([1 5 2 8], [25 50])
validateattributes(p, {'numeric'}, {'vector', 'real', '>=', 0, '<=', 100}, '', 'Each percentage');
P = quantile(X, double(p) / 100, varargin{:});
end
