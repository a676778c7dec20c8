function y = fwht(x, varargin)
% The Walsh-Hadamard transform of each column, or of a row, divided by its length.
%
% y = fwht(x)                 padded with zeros to a power of two
% y = fwht(x, n)              padded or cut to n values, which is a power of two
% y = fwht(x, n, ordering)    'sequency' (the default), 'hadamard' or 'dyadic'
%
% Example:
%     y = fwht([1 1 -1 -1])
[y, n] = walsh_transform(x, varargin);
y = y / n;
end
