function [A, H, V, D] = dwt2(X, varargin)
% One level of the 2-D wavelet transform: an approximation, and horizontal, vertical and diagonal details.
%
% [A, H, V, D] = dwt2(X, name)             see wfilters for the names
% [A, H, V, D] = dwt2(X, LoD, HiD)
% [A, H, V, D] = dwt2(..., 'mode', mode)   see dwtmode
%
% Example:
%     [A, H, V, D] = dwt2(magic(4), 'haar')
[bank, rest] = filter_bank(varargin, 'd');
with_defaults(rest);
[A, H, V, D] = split_bands(X, bank);
end
