function m = nanmedian(X, varargin)
% The median without NaN: the older form of median(..., 'omitnan').
%
% m = nanmedian(X)
% m = nanmedian(X, dim)
%
% Example:
%     m = nanmedian([1 NaN 3 8])
m = median(X, varargin{:}, 'omitnan');
end
