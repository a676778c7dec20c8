function [out, radii] = rose(varargin)
% Count angles in sectors, and draw the counts.
%
% rose(theta)              in radians, in 20 sectors
% rose(theta, n)
% rose(theta, centres)
% h = rose(...)
% [t, r] = rose(...)       the outline for polar, without drawing
%
% Example:
%     rose(randn(200, 1), 12)
[ax, args] = take_parent(varargin, 'axes');
[theta, centres] = with_defaults(args, [], 20);
validateattributes(theta, {'numeric'}, {'real'}, '', 'theta');
validateattributes(centres, {'numeric'}, {'vector', 'real', 'finite'}, '', 'The sectors');
if isscalar(centres)
    validateattributes(centres, {'numeric'}, {'integer', 'positive'}, '', 'The number of sectors');
    edges = linspace(0, 2 * pi, centres + 1);
else
    centres = sort(mod(double(centres(:)'), 2 * pi));
    edges = movmean([centres(end) - 2 * pi, centres, centres(1) + 2 * pi], 2, 'Endpoints', 'discard');
end
counts = histcounts(edges(1) + mod(double(theta(:)) - edges(1), 2 * pi), edges);
outline = {reshape([0; 1; 0; 0] * edges(1:end - 1) + [0; 0; 1; 0] * edges(2:end), 1, []), reshape([0; 1; 1; 0] * counts, 1, [])};
if nargout == 2
    [out, radii] = outline{:};
    return
end
h = polar(newplot(ax), outline{:});
if nargout > 0
    out = h;
end
end
