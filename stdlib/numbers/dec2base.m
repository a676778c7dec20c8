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
base = double(base);
largest = double(max(D));
count = floor(log2(largest + 1) / log2(base)) + 2;
if largest < 2 ^ 50
    values = mod(floor(double(D) ./ base .^ (count - 1:-1:0)), base);
else
    % Taking the digit off first keeps the division exact, in 64-bit integers too.
    values = zeros(numel(D), count);
    for place = count:-1:1
        values(:, place) = mod(D, base);
        D = (D - values(:, place)) / base;
    end
end
values = values(:, min([find(any(values, 1), 1), count]):count);
text = char([zeros(numel(D), digits - size(values, 2)), values + 7 * (values > 9)] + '0');
end
