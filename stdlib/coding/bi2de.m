function numbers = bi2de(digits, varargin)
% The number that each row of digits stands for, lowest digit first.
%
% d = bi2de(b)
% d = bi2de(b, base)
% d = bi2de(..., 'left-msb')    highest first
%
% Example:
%     d = bi2de([1 0 0; 0 1 1])
[arrange, given] = digit_order(varargin);
base = with_defaults(given, 2);
validateattributes(base, {'numeric'}, {'scalar', 'integer', '>=', 2}, '', 'The base');
validateattributes(digits, {'numeric', 'logical'}, {'2d', 'integer', '>=', 0, '<', base}, '', 'The digits');
numbers = cast(arrange(double(digits)) * min(double(base) .^ (0:size(digits, 2) - 1)', realmax), class(digits + 0));
end
