function y = cosine_transform(x, args, types)
% dct or idct: TYPES gives the transform to do for each type that may be asked for.
named = leading_data(args) + 1;
[n, dim] = with_defaults(args(1:named - 1), [], default_dimension(x));
options = named_options(args(named:end), 'Type', 2);
validateattributes(options.Type, {'numeric'}, {'scalar', 'integer', '>=', 1, '<=', 4}, '', 'The type');
[x, restore] = as_columns(as_float(x), dim);
if isempty(n)
    n = size(x, 1);
end
validateattributes(n, {'numeric'}, {'scalar', 'integer', 'nonnegative'}, '', 'The length');
x = [x(1:min(n, end), :); zeros(max(n - size(x, 1), 0), size(x, 2))];
if n <= 1
    y = restore(x);
elseif isreal(x)
    y = restore(transformed(x, types(options.Type)));
else
    y = restore(complex(transformed(real(x), types(options.Type)), transformed(imag(x), types(options.Type))));
end
end

function y = transformed(x, type)
% Each type sums x(j) cos(pi (j + a) (k + b) / m), which is the real part of an FFT of twice the length.
k = (0:size(x, 1) - 1)';
[a, b, m] = deal(any(type == [2 4]) / 2, (type > 2) / 2, k(end) + (type > 1));
weights = @(shift) sqrt(1 - (k + shift == 0 | k + shift == m) / 2);
spectrum = fft(x .* weights(a) .* exp(-1i * pi * b * k / m), 2 * m, 1);
y = sqrt(2 / m) * weights(b) .* real(spectrum(k + 1, :) .* exp(-1i * pi * a * (k + b) / m));
end
