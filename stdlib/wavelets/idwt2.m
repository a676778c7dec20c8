function X = idwt2(A, H, V, D, varargin)
% Undo one level of the 2-D wavelet transform. An empty band counts as zero.
%
% X = idwt2(A, H, V, D, name)
% X = idwt2(A, H, V, D, LoR, HiR)
% X = idwt2(..., sides)           the central part of this size
% X = idwt2(..., 'mode', mode)    see dwtmode
%
% Example:
%     X = idwt2([2 4], [], [], [], 'haar')
[bank, rest] = filter_bank(varargin, 'r');
X = joined_bands({A, H, V, D}, bank, with_defaults(rest, []));
end
