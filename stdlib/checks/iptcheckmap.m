function iptcheckmap(map, caller, name, position)
% Check that an argument is a colour map.
%
% iptcheckmap(map, caller, name, position)
%
% Example:
%     iptcheckmap(gray(4), 'myviewer', 'MAP', 2)
narginchk(4, 4);
validateattributes(map, {'double'}, {'2d', 'nonempty', 'real', 'nonsparse', 'ncols', 3, '>=', 0, '<=', 1}, caller, name, position);
end
