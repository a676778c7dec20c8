function v = nanvar(X, varargin)
% The variance without NaN: the older form of var(..., 'omitnan').
%
% v = nanvar(X)
% v = nanvar(X, weight, dim)
%
% Example:
%     v = nanvar([1 NaN 3])
v = var(X, varargin{:}, 'omitnan');
end
