function s = nanstd(X, varargin)
% The standard deviation without NaN: the older form of std(..., 'omitnan').
%
% s = nanstd(X)
% s = nanstd(X, flag, dim)
%
% Example:
%     s = nanstd([1 NaN 3])
s = std(X, varargin{:}, 'omitnan');
end
