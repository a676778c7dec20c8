function lines = houghlines(BW, theta, rho, peaks, varargin)
% Find the segments that voted for peaks of a Hough transform.
%
% lines = houghlines(BW, theta, rho, peaks)   a struct for each, with point1 and point2 as [x y], theta and rho
% lines = houghlines(..., 'FillGap', 20, 'MinLength', 40)     joins across gaps, and drops what is shorter
%
% Example:
%     [H, theta, rho] = hough(eye(50));
%     lines = houghlines(eye(50), theta, rho, houghpeaks(H))
validateattributes(BW, {'numeric', 'logical'}, {'2d', 'real'}, '', 'BW');
validateattributes(theta, {'numeric'}, {'vector', 'real', 'finite'}, '', 'theta');
validateattributes(rho, {'numeric'}, {'vector', 'real', 'finite'}, '', 'rho');
if ~isempty(peaks)
    validateattributes(peaks, {'numeric'}, {'ncols', 2, 'integer', 'positive'}, '', 'peaks');
    if any(max(peaks, [], 1) > [numel(rho), numel(theta)])
        error('images:houghlines:invalidPeaks', 'The peaks must be [row column] of a transform with these rho and theta.');
    end
end
options = named_options(varargin, 'FillGap', 20, 'MinLength', 40);
validateattributes(options.FillGap, {'numeric'}, {'scalar', 'real', 'positive'}, '', 'FillGap');
validateattributes(options.MinLength, {'numeric'}, {'scalar', 'real', 'positive'}, '', 'MinLength');
[y, x] = find(BW);
points = [x(:), y(:)];
per_bin = (numel(rho) - 1) / max(rho(end) - rho(1), realmin);
lines = struct('point1', {}, 'point2', {}, 'theta', {}, 'rho', {});
for peak = peaks'
    angle = theta(peak(2)) * pi / 180;
    voters = points(round(((points - 1) * [cos(angle); sin(angle)] - rho(1)) * per_bin) + 1 == peak(1), :);
    if isempty(voters)
        continue
    end
    extent = max(voters, [], 1) - min(voters, [], 1);
    if extent(2) > extent(1)
        voters = sortrows(voters, [2 1]);
    end
    last = [find(sum(diff(voters, 1, 1).^2, 2) > options.FillGap^2); size(voters, 1)];
    first = [1; last(1:end - 1) + 1];
    for k = find(sum((voters(last, :) - voters(first, :)).^2, 2) >= options.MinLength^2)'
        lines(end + 1) = struct('point1', voters(first(k), :), 'point2', voters(last(k), :), 'theta', theta(peak(2)), 'rho', rho(peak(1)));
    end
end
end
