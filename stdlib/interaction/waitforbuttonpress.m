function was_key = waitforbuttonpress
% Wait for a click or a key in the current figure.
%
% was_key = waitforbuttonpress    0 for a click, 1 for a key
%
% A click sets the CurrentPoint of its axes, and a key the figure's CurrentCharacter.
%
% Example:
%     if false, plot(1:3), waitforbuttonpress, end
[at, ax, button] = pick_points(gcf, 'press', 1, 'pause');
was_key = double(isempty(button) || button(1) > 3);
if was_key
    set(gcf, 'CurrentCharacter', char(button));
elseif isgraphics(ax)
    set(ax, 'CurrentPoint', [at 1; at 0]);
end
end
