function y = sawtooth(t, varargin)
% A wave that rises from -1 to 1, with the period 2 pi.
%
% y = sawtooth(t)
% y = sawtooth(t, peak)    it rises for this fraction of each period, and then falls; 0.5 gives triangles
%
% Example:
%     y = sawtooth(0:7, 0.5)
peak = with_defaults(varargin, 1);
validateattributes(peak, {'float'}, {'scalar', '>=', 0, '<=', 1}, '', 'The peak');
phase = mod(as_float(t) / (2 * pi), 1);
y = 2 * min(phase / peak, (1 - phase) / (1 - peak)) - 1;
end
