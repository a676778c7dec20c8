function [Y, newmap] = imapprox(X, map, target, varargin)
% Approximate an indexed image by one with fewer colours.
%
% [Y, newmap] = imapprox(X, map, n)     at most n colours, chosen for the least variance
% [Y, newmap] = imapprox(X, map, tol)   the colours that are used out of a uniform grid
% Y = imapprox(X, map, newmap)          the nearest colours of another map
% ... = imapprox(..., 'nodither')
%
% Example:
%     [Y, newmap] = imapprox(uint8(magic(8)), jet(65), 8);
narginchk(3, 4);
[Y, newmap] = rgb2ind(ind2rgb(X, map), target, varargin{:});
if size(newmap, 1) > 256
    Y = double(Y) + 1;
end
end
