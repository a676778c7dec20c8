function hold(varargin)
% Keep what the axes shows when more is plotted.
%
% hold on, hold off
% hold                toggles
% hold(ax, ...)
%
% Example:
%     plot(1:3), hold on, plot(3:-1:1), hold off
[ax, word] = axes_and_word(varargin, {'on', 'off', 'all'});
if strcmp(word, 'off') || isempty(word) && ishold(ax(1))
    set(ax, 'NextPlot', 'replace');
else
    set(ax, 'NextPlot', 'add');
end
end
