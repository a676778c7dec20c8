function z = hilbert(x, varargin)
% The analytic signal: x, with its Hilbert transform as the imaginary part.
%
% z = hilbert(x)       of each column, or of a row
% z = hilbert(x, n)    padded with zeros or cut to n values first
%
% Example:
%     z = hilbert(cos(2 * pi * (0:7) / 8))
if ~isreal(x)
    warning('signal:hilbert:Ignore', 'The imaginary part is left out.');
end
[x, restore] = as_columns(real(as_float(x)), default_dimension(x));
n = with_defaults(varargin, size(x, 1));
validateattributes(n, {'numeric'}, {'scalar', 'integer', 'nonnegative'}, '', 'n');
spectrum = fft(x, n, 1);
k = (0:double(n) - 1)';
z = restore(ifft(spectrum .* (1 + sign(k) .* sign(double(n) - 2 * k)), [], 1));
end
