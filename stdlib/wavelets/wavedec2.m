function [C, S] = wavedec2(X, levels, varargin)
% Several levels of the 2-D wavelet transform.
%
% [C, S] = wavedec2(X, n, name)
% [C, S] = wavedec2(X, n, LoD, HiD)
%
% The row C holds the last approximation, then the three details of each level from coarse to fine.
% The rows of S are the sizes of that approximation, of each level's details, and of X.
%
% Example:
%     [C, S] = wavedec2(magic(8), 2, 'haar');
validateattributes(levels, {'numeric'}, {'scalar', 'integer', 'positive'}, '', 'The number of levels');
[bank, rest] = filter_bank(varargin, 'd');
with_defaults(rest);
[C, S] = deal([], size(X));
for level = 1:levels
    [X, H, V, D] = split_bands(X, bank);
    [C, S] = deal([H(:); V(:); D(:); C], [size(X); S]);
end
[C, S] = deal([X(:); C].', [size(X); S]);
end
