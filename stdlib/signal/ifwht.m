function x = ifwht(y, varargin)
% The inverse of fwht.
%
% x = ifwht(y)
% x = ifwht(y, n, ordering)    as for fwht
%
% Example:
%     x = ifwht(fwht([4 2 2 0]))
x = walsh_transform(y, varargin);
end
