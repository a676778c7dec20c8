function m = nanmean(X, varargin)
% The mean without NaN: the older form of mean(..., 'omitnan').
%
% m = nanmean(X)
% m = nanmean(X, dim)
%
% Example:
%     m = nanmean([1 NaN 3])
m = mean(X, varargin{:}, 'omitnan');
end
