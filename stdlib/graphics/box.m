function box(varargin)
% Show or hide the outline of the axes.
%
% box on, box off
% box                toggles
% box(ax, ...)
%
% Example:
%     plot(1:3), box off
[ax, word] = axes_and_word(varargin, {'on', 'off'});
set(ax, 'Box', strcmp(word, 'on') || isempty(word) && strcmp(get(ax(1), 'Box'), 'off'));
end
