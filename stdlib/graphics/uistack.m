function uistack(h, direction, steps)
% Move graphics objects in front of or behind their siblings.
%
% uistack(h)                     one step forward
% uistack(h, direction)          'up', 'down', 'top' or 'bottom'
% uistack(h, direction, steps)
%
% Example:
%     h = plot([1 2; 2 1]); uistack(h(1), 'top')
arguments
    h
    direction {mustBeMember(direction, {'up', 'down', 'top', 'bottom'})} = 'up'
    steps (1, 1) double {mustBeNonnegative} = 1
end
parent = get(h(1), 'Parent');
siblings = get(parent, 'Children');
shifts = struct('up', -steps - 0.5, 'down', steps + 0.5, 'top', -numel(siblings), 'bottom', numel(siblings));
[~, order] = sort((1:numel(siblings))' + shifts.(direction) * ismember(double(siblings), double(h)));
set(parent, 'Children', siblings(order));
end
