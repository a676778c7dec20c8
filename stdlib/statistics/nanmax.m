function varargout = nanmax(varargin)
% The largest elements without NaN: an older name for max, which leaves NaN out too.
%
% [m, index] = nanmax(...)    as for max
%
% Example:
%     m = nanmax([1 NaN 3])
[varargout{1:max(nargout, 1)}] = max(varargin{:});
end
