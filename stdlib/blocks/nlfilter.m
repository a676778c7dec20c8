function B = nlfilter(A, varargin)
% Apply a function to the neighbourhood of each pixel.
%
% B = nlfilter(A, [m n], fun)            fun gives one value for an m-by-n matrix; the outside is zero
% B = nlfilter(A, [m n], fun, P1, ...)   calls fun(x, P1, ...); fun may also be a name or an expression
% B = nlfilter(A, 'indexed', ...)        pads a floating-point image with ones
%
% Example:
%     B = nlfilter(magic(4), [3 3], @(x) max(x(:)))
[padded, block, rest] = block_arguments(A, varargin);
fun = callback_with(rest{1}, rest(2:end));
B = A;
if isempty(A)
    return
end
P = padded(floor((block - 1) / 2), floor(block / 2));
first = fun(P(1:block(1), 1:block(2)));
if ~isscalar(first)
    error('images:nlfilter:notScalar', 'The function must return one value, not %s.', size_text(first));
end
B = repmat(first, size(A));
below = block(1) - 1;
for c = 1:size(A, 2)
    reportprogress('Filtering', (c - 1) / size(A, 2));
    strip = P(:, c:c + block(2) - 1);
    for r = 1 + (c == 1):size(A, 1)
        B(r, c) = fun(strip(r:r + below, :));
    end
end
reportprogress('', []);
end
