function x = idct(y, varargin)
% The inverse of dct.
%
% x = idct(y)
% x = idct(y, n, dim, 'Type', t)    as for dct
%
% Example:
%     x = idct(dct([1 2 3 4]))
x = cosine_transform(y, varargin, [1 3 2 4]);
end
