function BW = grayconnected(I, row, column, tolerance)
% Mark the pixels of like value that are connected to a seed.
%
% BW = grayconnected(I, row, column)      within 32 of the seed's value for integers, or else 0.1
% BW = grayconnected(I, row, column, tolerance)
%
% Example:
%     BW = grayconnected(uint8([10 20 90 10]), 1, 1)
validateattributes(I, {'numeric', 'logical'}, {'2d', 'real'}, '', 'I');
validateattributes(row, {'numeric'}, {'scalar', 'integer', 'positive', '<=', size(I, 1)}, '', 'The row');
validateattributes(column, {'numeric'}, {'scalar', 'integer', 'positive', '<=', size(I, 2)}, '', 'The column');
if nargin < 4 && isinteger(I)
    tolerance = 32;
elseif nargin < 4
    tolerance = 0.1;
end
validateattributes(tolerance, {'numeric'}, {'scalar', 'real', 'nonnegative'}, '', 'The tolerance');
seed = double(I(row, column));
BW = bwselect(I >= seed - double(tolerance) & I <= seed + double(tolerance), column, row);
end
