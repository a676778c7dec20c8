function out = brighten(target, beta)
% Brighten or darken a colour map.
%
% brighten(beta)              that of the current axes; beta from 0 to 1 brightens, and from -1 to 0 darkens
% brighten(h, beta)           that of a figure or an axes
% map = brighten(map, beta)
% map = brighten(beta)        without changing the figure
%
% Example:
%     map = brighten(gray(4), 0.5)
if nargin == 1
    [target, beta] = deal(gca, target);
end
validateattributes(beta, {'numeric'}, {'scalar', 'real', '>=', -1, '<=', 1}, '', 'beta');
exponent = max(1 - abs(beta), sqrt(eps)) ^ sign(beta);
if isscalar(target)
    map = colormap(target) .^ exponent;
else
    require_colormap(target);
    map = target .^ exponent;
end
if nargout > 0
    out = map;
elseif isscalar(target)
    colormap(target, map);
else
    colormap(map);
end
end
