function [H, w] = freqz(b, varargin)
% The frequency response of a digital filter.
%
% [H, w] = freqz(b, a, n)             at n points from 0 up to pi; a is 1 and n is 512 unless given
% [H, w] = freqz(b, a, n, 'whole')    up to 2 pi
% H = freqz(b, a, w)                  at these frequencies
% [H, f] = freqz(..., fs)             with frequencies in hertz, for this sampling rate
% [H, w] = freqz(sos, n, ...)         of second-order sections, one in each row of six
% freqz(...)                          plots the magnitude and the phase
%
% Example:
%     freqz(fir1(20, 0.4))
is_word = cellfun(@is_text_scalar, varargin);
is_whole = any(is_word) && strcmp(validatestring(varargin{find(is_word, 1)}, {'whole', 'half'}), 'whole');
numbers = varargin(~is_word);
validateattributes(b, {'numeric'}, {'2d', 'nonempty'}, '', 'The filter');
if isvector(b)
    b = b(:).';
else
    validateattributes(b, {'numeric'}, {'ncols', 6}, '', 'The sections');
    [b, numbers] = deal(b(:, 1:3), [{b(:, 4:6)}, numbers]);
end
[a, w, rate] = with_defaults(numbers, 1, 512, 2 * pi);
a = reshape(a, size(b, 1), []);
if isscalar(w)
    validateattributes(w, {'numeric'}, {'integer', 'positive'}, '', 'The number of points');
    w = (0:w - 1)' * rate / (w * (2 - is_whole));
end
delay = exp(-2i * pi * w / rate);
response = 1;
for k = 1:size(b, 1)
    response = response .* polyval(flip(b(k, :)), delay) ./ polyval(flip(a(k, :)), delay);
end
if nargout > 0
    H = response;
    return
end
[places, label] = deal(w / pi, 'Normalized frequency (\times\pi rad/sample)');
if numel(numbers) > 2
    [places, label] = deal(w, 'Frequency (Hz)');
end
panels = {20 * log10(abs(response)), 'Magnitude (dB)'; rad2deg(unwrap(angle(response))), 'Phase (degrees)'};
for k = 1:2
    subplot(2, 1, k);
    plot(places, panels{k, 1});
    xlabel(label);
    ylabel(panels{k, 2});
    grid on
end
end
