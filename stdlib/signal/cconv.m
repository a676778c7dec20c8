function c = cconv(a, b, varargin)
% The circular convolution of two vectors.
%
% c = cconv(a, b, n)    with the period n
% c = cconv(a, b)       with one so long that it equals conv(a, b)
%
% Example:
%     c = cconv([1 2 3], [1 1], 3)
validateattributes(a, {'numeric'}, {'vector'}, '', 'a');
validateattributes(b, {'numeric'}, {'vector'}, '', 'b');
n = with_defaults(varargin, numel(a) + numel(b) - 1);
validateattributes(n, {'numeric'}, {'scalar', 'integer', 'positive'}, '', 'n');
c = conv(as_float(a(:)), as_float(b(:)));
c = sum(reshape([c; zeros(mod(-numel(c), double(n)), 1)], n, []), 2);
if isrow(a) && isrow(b)
    c = c.';
end
end
