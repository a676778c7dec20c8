function varargout = nanmin(varargin)
% The smallest elements without NaN: an older name for min, which leaves NaN out too.
%
% [m, index] = nanmin(...)    as for min
%
% Example:
%     m = nanmin([1 NaN 3])
[varargout{1:max(nargout, 1)}] = min(varargin{:});
end
