function out = polarplot(varargin)
% Draw radius against angle, on a round grid. The newer name of polar.
%
% h = polarplot(theta, rho, spec, name, value)
%
% Example:
%     polarplot(0:0.1:12, 0:0.1:12)
h = polar(varargin{:});
if nargout > 0
    out = h;
end
end
