function digits = de2bi(numbers, varargin)
% The digits of whole numbers, a row for each, lowest first.
%
% b = de2bi(d)
% b = de2bi(d, n)               with n digits
% b = de2bi(d, n, base)
% b = de2bi(..., 'left-msb')    highest first
%
% Example:
%     b = de2bi([1; 6])
[arrange, given] = digit_order(varargin);
[count, base] = with_defaults(given, [], 2);
validateattributes(numbers, {'numeric', 'logical'}, {'integer', 'nonnegative'}, '', 'The numbers');
validateattributes(base, {'numeric'}, {'scalar', 'integer', '>=', 2}, '', 'The base');
if ~isempty(count)
    validateattributes(count, {'numeric'}, {'scalar', 'integer', 'positive'}, '', 'The number of digits');
end
[left, digits] = deal(uint64(numbers(:)), zeros(numel(numbers), 0, 'like', numbers + 0));
while any(left) || size(digits, 2) == 0
    digit = mod(left, uint64(base));
    digits(:, end + 1) = digit;
    left = (left - digit) / uint64(base);
end
if size(digits, 2) > count
    error('comm:de2bi:SmallN', 'The numbers need %d digits, not %d.', size(digits, 2), count);
end
digits = arrange([digits, zeros(numel(numbers), max([count - size(digits, 2), 0]), 'like', digits)]);
end
