function [b, a] = fir1(n, edges, varargin)
% Design a 1-D FIR filter by the window method.
%
% b = fir1(n, Wn)            order n; low-pass for one edge, band-pass for two; 1 is half the sampling rate
% b = fir1(n, Wn, type)      'low', 'high', 'bandpass', 'stop', or for many bands 'DC-0' or 'DC-1'
% b = fir1(..., window)      n + 1 weights; hamming(n + 1)
% b = fir1(..., 'noscale')   without scaling the middle of the first pass band to 1
%
% Example:
%     b = fir1(10, 0.4)
validateattributes(n, {'numeric'}, {'scalar', 'integer', 'positive'}, '', 'The order');
validateattributes(edges, {'numeric'}, {'vector', 'real', '>', 0, '<', 1, 'nondecreasing'}, '', 'The band edges');
[passes_zero, scales, window] = deal(isscalar(edges), true, []);
for given = varargin
    if isnumeric(given{1})
        window = given{1};
    elseif strlength(given{1}) > 0
        word = validatestring(given{1}, {'low', 'high', 'bandpass', 'stop', 'DC-0', 'DC-1', 'scale', 'noscale'});
        if endsWith(word, 'scale')
            scales = strcmp(word, 'scale');
        else
            passes_zero = any(strcmp(word, {'low', 'stop', 'DC-1'}));
        end
    end
end
edges = [0, double(edges(:)'), 1];
bands = [edges(2 - passes_zero:2:end - 1); edges(3 - passes_zero:2:end)];
if bands(end) == 1 && mod(n, 2) == 1
    warning('signal:fir1:invalidOrder', 'A filter of odd order cannot pass the highest frequency, so the order is raised by one.');
    n = n + 1;
end
if isempty(window)
    window = hamming(n + 1);
elseif numel(window) ~= n + 1
    error('signal:fir1:MismatchedWindowLength', 'The window must have %d elements, not %d.', n + 1, numel(window));
end
t = (0:double(n)) - double(n) / 2;
low_pass = @(cutoffs) cutoffs * sinc(cutoffs' * t);
b = (low_pass(bands(2, :)) - low_pass(bands(1, :))) .* window(:)';
if scales
    centre = ~passes_zero * max(mean(bands(:, 1)), bands(2, 1) == 1);
    b = b / abs(sum(b .* exp(-1i * pi * centre * t)));
end
a = 1;
end
