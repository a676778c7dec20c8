function [moving_points, fixed_points] = cpselect(moving, fixed, varargin)
% Pick pairs of points that show the same features in two images, side by side in the viewer.
%
% [movingPoints, fixedPoints] = cpselect(moving, fixed, 'Wait', true)    images, or names of files
% [...] = cpselect(moving, fixed, movingPoints, fixedPoints, ...)        starting from these pairs
% cpselect(...)    puts movingPoints and fixedPoints in the base workspace
%
% It always waits until Done is pressed. A point without a partner is left out.
%
% Example:
%     if false, [p, q] = cpselect('pout.tif', 'pout.tif', 'Wait', true), end
if nargin > 3 && is_text_scalar(varargin{end - 1})
    validatestring(varargin{end - 1}, {'Wait'});
    varargin(end - 1:end) = [];
end
if isscalar(varargin) && isstruct(varargin{1})
    [varargin{1:2}] = cpstruct2pairs(varargin{1});
end
known = [varargin, {zeros(0, 2), zeros(0, 2)}];
validateattributes(known{1}, {'numeric'}, {'real', 'finite', 'ncols', 2}, '', 'movingPoints');
validateattributes(known{2}, {'numeric'}, {'real', 'finite', 'size', size(known{1})}, '', 'fixedPoints');
require_viewer('the pairs themselves, as in fitgeotrans(movingPoints, fixedPoints, type)');
f = dialog_figure('Control points', 'on');
cleanup = onCleanup(@() delete(f));
f.Position(3:4) = [1000 520];
[images, titles] = deal({moving, fixed}, {'Moving', 'Fixed'});
sides = gobjects(1, 2);
for k = 1:2
    sides(k) = axes(f, 'Position', [0.02 + 0.49 * (k - 1), 0.03, 0.47, 0.9]);
    imshow(images{k}, 'Parent', sides(k));
    title(sides(k), titles{k});
end
[points, ax] = pickpoints(f, 'pairs', Inf, double(vertcat(known{1:2})), sides(repelem(1:2, size(known{1}, 1))));
count = min(nnz(ax == sides(1)), nnz(ax == sides(2)));
moving_points = points(find(ax == sides(1), count), 1:2);
fixed_points = points(find(ax == sides(2), count), 1:2);
if nargout == 0
    assignin('base', 'movingPoints', moving_points);
    assignin('base', 'fixedPoints', fixed_points);
    clear moving_points
end
end
