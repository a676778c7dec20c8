function X = wrcoef2(kind, C, S, varargin)
% The full-size image that one band of wavedec2's result stands for.
%
% X = wrcoef2(kind, C, S, name)          kind is 'a', 'h', 'v' or 'd'; at the last level
% X = wrcoef2(kind, C, S, name, level)
% X = wrcoef2(kind, C, S, LoR, HiR, ...)
%
% Example:
%     [C, S] = wavedec2(magic(4), 1, 'haar');
%     X = wrcoef2('h', C, S, 'haar')
kind = validatestring(kind, {'a', 'h', 'v', 'd'}, '', 'The kind');
[bank, rest] = filter_bank(varargin, 'r');
first = with_defaults(rest, size(S, 1) - 2);
if kind == 'a'
    X = appcoef2(C, S, varargin{:});
else
    X = detcoef2(kind, C, S, first);
end
for level = first:-1:1
    bands = cell(1, 4);
    bands{kind == 'ahvd'} = X;
    [X, kind] = deal(joined_bands(bands, bank, S(end - level + 1, :)), 'a');
end
end
