function [r, lags] = xcorr(x, varargin)
% The cross-correlation of two signals.
%
% r = xcorr(x, y)           the sum of x(n + lag) * conj(y(n)) at each lag; the shorter is padded with zeros
% r = xcorr(x)              the autocorrelation; for a matrix, a column for each pair of its columns
% r = xcorr(..., maxlag)
% r = xcorr(..., scale)     'none', 'biased', 'unbiased', or 'normalized' (also 'coeff')
% [r, lags] = xcorr(...)
%
% Example:
%     [r, lags] = xcorr([1 2 3], [1 0 1])
is_word = cellfun(@is_text_scalar, varargin);
scale = validatestring(with_defaults(varargin(is_word), 'none'), {'none', 'biased', 'unbiased', 'normalized', 'coeff'});
numbers = varargin(~is_word);
validateattributes(x, {'numeric', 'logical'}, {'2d', 'nonempty'}, '', 'x');
is_row = isrow(x);
x = as_float(x);
if is_row
    x = x(:);
end
if numel(numbers) > 1 || isscalar(numbers) && numel(numbers{1}) > 1
    [y, numbers] = deal(as_float(numbers{1}), numbers(2:end));
    if ~isvector(x) || ~isvector(y) || numel(x) ~= numel(y) && ~strcmp(scale, 'none')
        error('MATLAB:xcorr:invalidPair', 'x and y must be vectors, and of one length if the result is scaled.');
    end
    y = y(:);
else
    [x, y] = deal(repelem(x, 1, size(x, 2)), repmat(x, 1, size(x, 2)));
end
n = max(size(x, 1), size(y, 1));
reach = abs(with_defaults(numbers, n - 1));
validateattributes(reach, {'numeric'}, {'scalar', 'integer'}, '', 'The largest lag');
lags = -reach:reach;
period = 2 ^ nextpow2(n + reach);
r = ifft(fft(x, period, 1) .* conj(fft(y, period, 1)), [], 1);
r = r(mod(lags, period) + 1, :) .* (abs(lags') < n);
if isreal(x) && isreal(y)
    r = real(r);
end
switch scale
    case 'biased'
        r = r / n;
    case 'unbiased'
        r = r ./ max(n - abs(lags'), 1);
    case {'normalized', 'coeff'}
        r = r ./ (vecnorm(x, 2, 1) .* vecnorm(y, 2, 1));
end
if is_row
    r = r.';
end
end
