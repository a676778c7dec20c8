function text = dec2base(D, base, digits)
% Write whole numbers in a base from 2 to 36, one in each row.
%
% text = dec2base(D, base)
% text = dec2base(D, base, digits)    with at least this many digits
%
% Example:
%     text = dec2base([5 23], 3)
if nargin < 3
    digits = 1;
end
D = D(:);
if ~isinteger(D)
    D = double(D);
end
require_naturals(D, 'D');
require_base(base);
if isempty(D)
    text = '';
    return
elseif max(D) == Inf
    error('MATLAB:dec2base:FirstArg', 'D must be finite.');
end
[base, largest] = deal(double(base), double(max(D)));
symbols = ['0':'9', 'A':'Z'];
count = max(double(digits), floor(log2(largest + 1) / log2(base)) + 2);
values = zeros(numel(D), count);
for place = count:-1:1
    digit = mod(D, base);
    values(:, place) = digit;
    D = (D - digit) / base;
end
first = min([find(any(values, 1), 1), count - max(double(digits), 1) + 1]);
text = reshape(symbols(values(:, first:end) + 1), numel(D), []);
end
