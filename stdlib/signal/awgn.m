function [y, variance] = awgn(x, ratio, varargin)
% Add white Gaussian noise to a signal.
%
% y = awgn(x, snr)                 snr decibels below a signal power of 0 dBW
% y = awgn(x, snr, power)          in dBW, or 'measured'
% y = awgn(x, snr, power, seed)    the same noise each time
% y = awgn(..., 'linear')          snr is a ratio and power is in watts; the default is 'dB'
% [y, variance] = awgn(...)
%
% Example:
%     y = awgn(sin(0:0.5:3), 20, 'measured')
validateattributes(x, {'double', 'single'}, {'nonempty'}, '', 'The signal');
validateattributes(ratio, {'numeric'}, {'scalar', 'real', 'nonnan'}, '', 'The signal-to-noise ratio');
linear = @(decibels) 10 ^ (decibels / 10);
if ~isempty(varargin) && is_text_scalar(varargin{end}) && any(strcmpi(varargin{end}, {'dB', 'linear'}))
    if strcmpi(varargin{end}, 'linear')
        linear = @(value) value;
    end
    varargin(end) = [];
end
[given, seed] = with_defaults(varargin, [], []);
if isempty(given)
    signal_power = 1;
elseif is_text_scalar(given)
    validatestring(given, {'measured'}, '', 'The power');
    signal_power = mean(abs(x(:)) .^ 2);
else
    signal_power = linear(given);
end
variance = signal_power / linear(ratio);
y = x + gaussian_noise(size(x), variance, ~isreal(x), seed);
end
