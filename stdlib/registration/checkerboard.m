function I = checkerboard(varargin)
% A checkerboard whose light squares are white on the left and grey on the right.
%
% I = checkerboard            8 by 8 squares of 10 pixels
% I = checkerboard(n)         squares of n pixels
% I = checkerboard(n, p, q)   2p by 2q squares; q is p unless given
%
% Example:
%     imshow(checkerboard(20))
[side, p, q] = with_defaults(varargin, 10, 4, []);
if isempty(q)
    q = p;
end
validateattributes([side p q], {'numeric'}, {'numel', 3, 'integer', 'nonnegative'}, '', 'Each size');
[side, p, q] = deal(double(side), double(p), double(q));
[row, column] = deal(floor((0:2 * p * side - 1)' / side), floor((0:2 * q * side - 1) / side));
I = mod(row + column, 2) .* (0.7 .^ (column >= q));
end
