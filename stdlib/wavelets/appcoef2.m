function A = appcoef2(C, S, varargin)
% An approximation from the result of wavedec2.
%
% A = appcoef2(C, S, name)          at the last level
% A = appcoef2(C, S, name, level)
% A = appcoef2(C, S, LoR, HiR, ...)
%
% Example:
%     [C, S] = wavedec2(magic(8), 2, 'haar');
%     A = appcoef2(C, S, 'haar', 1)
[bank, rest] = filter_bank(varargin, 'r');
last = size(S, 1) - 2;
wanted = with_defaults(rest, last);
A = stored_band(C, S, last, 0);
validateattributes(wanted, {'numeric'}, {'scalar', 'integer', '>=', 0, '<=', last}, '', 'The level');
for level = last:-1:wanted + 1
    [H, V, D] = detcoef2('all', C, S, level);
    A = joined_bands({A, H, V, D}, bank, S(end - level + 1, :));
end
end
