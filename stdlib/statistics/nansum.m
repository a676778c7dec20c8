function s = nansum(X, varargin)
% The sum without NaN: the older form of sum(..., 'omitnan').
%
% s = nansum(X)
% s = nansum(X, dim)
%
% Example:
%     s = nansum([1 NaN 3])
s = sum(X, varargin{:}, 'omitnan');
end
