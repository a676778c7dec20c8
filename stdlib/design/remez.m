function varargout = remez(varargin)
% Design an equiripple FIR filter; the older name of firpm.
%
% [b, ripple] = remez(n, f, a, ...)
%
% Example:
%     h = ftrans2(remez(10, [0 0.4 0.6 1], [1 1 0 0]));
[varargout{1:max(nargout, 1)}] = firpm(varargin{:});
end
