function [b, a, gain] = butter(order, cutoff, varargin)
% Design a Butterworth filter.
%
% [b, a] = butter(n, cutoff)          low-pass; the cut-off lies between 0 and 1, which is half the sampling rate
% [b, a] = butter(n, [low high])      band-pass, of order 2 n
% [b, a] = butter(n, cutoff, type)    'low', 'high', 'bandpass' or 'stop'
% [b, a] = butter(..., 's')           an analogue filter, with its cut-off in radians a second
% [z, p, k] = butter(...)             zeros, poles and gain
%
% Example:
%     [b, a] = butter(2, 0.3)
validateattributes(order, {'numeric'}, {'scalar', 'integer', 'positive', '<=', 500}, '', 'The order');
is_domain = strcmpi(varargin, 's') | strcmpi(varargin, 'z');
is_digital = ~any(strcmpi(varargin, 's'));
validateattributes(cutoff, {'numeric'}, {'vector', 'real', 'increasing', '>', 0, '<', 1 / is_digital}, '', 'The cut-off');
types = {'low', 'bandpass'; 'high', 'stop'};
if numel(cutoff) > 2
    error('signal:butter:MustBeOneOrTwoElementVector', 'The cut-off must be one or two frequencies, not %d.', numel(cutoff));
end
types = types(:, numel(cutoff));
is_inverted = strcmp(validatestring(with_defaults(varargin(~is_domain), types{1}), types, '', 'The type'), types{2});
[order, cutoff] = deal(double(order), double(cutoff));
if is_digital
    cutoff = tan(pi * cutoff / 2);
end
[z, p, passed] = analogue_design(order, cutoff, is_inverted);
if is_digital
    % The bilinear transform takes the zeros at infinity to half the sampling rate.
    warped = @(s) (1 + s) ./ (1 - s);
    [z, p, passed] = deal([warped(z); -ones(numel(p) - numel(z), 1)], warped(p), exp(2i * atan(passed)));
    gain = real(prod((passed - p) ./ (passed - z)));
elseif is_inverted
    gain = 1;
else
    gain = diff([0, cutoff(:)']);
    gain = gain(end) ^ order;
end
[b, a] = deal(z, p);
if nargout < 3
    [b, a] = deal([zeros(1, numel(p) - numel(z)), gain * real(poly(z))], real(poly(p)));
end
end

function [z, p, passed] = analogue_design(order, cutoff, is_inverted)
% The zeros and poles, and a frequency that passes unchanged. The prototype's poles are their own inverses as a set.
angles = 90 * (1 - order:2:order - 1)' / order;
p = -complex(cosd(angles), sind(angles));
if isscalar(cutoff)
    [z, p, passed] = deal(zeros(order * is_inverted, 1), cutoff * p, 1 / ~is_inverted - 1);
    return
end
[middle, p] = deal(sqrt(prod(cutoff)), p * diff(cutoff) / 2);
p = [p + sqrt(p .^ 2 - middle ^ 2); p - sqrt(p .^ 2 - middle ^ 2)];
if is_inverted
    [z, passed] = deal(repmat([1i; -1i] * middle, order, 1), 0);
else
    [z, passed] = deal(zeros(order, 1), middle);
end
end
