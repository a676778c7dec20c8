function y = dct(x, varargin)
% The orthonormal discrete cosine transform.
%
% y = dct(x)                  along the first dimension that is not 1 long
% y = dct(x, n)               padded with zeros or cut to n values first
% y = dct(x, n, dim)
% y = dct(..., 'Type', t)     1, 2 (the default), 3 or 4
%
% Example:
%     y = dct([1 2 3 4])
y = cosine_transform(x, varargin, [1 2 3 4]);
end
