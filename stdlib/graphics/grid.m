function grid(varargin)
% Show or hide the grid lines.
%
% grid on, grid off
% grid                toggles
% grid minor          toggles the minor grid
% grid(ax, ...)
%
% Example:
%     plot(1:3), grid on
[ax, word] = axes_and_word(varargin, {'on', 'off', 'minor'});
[major, minor] = deal({'XGrid', 'YGrid', 'ZGrid'}, {'XMinorGrid', 'YMinorGrid', 'ZMinorGrid'});
switch word
    case 'on'
        set(ax, major, {1, 1, 1});
    case 'off'
        set(ax, [major, minor], num2cell(zeros(1, 6)));
    case 'minor'
        set(ax, minor, repmat({strcmp(get(ax(1), 'XMinorGrid'), 'off')}, 1, 3));
    otherwise
        set(ax, major, repmat({strcmp(get(ax(1), 'XGrid'), 'off')}, 1, 3));
end
end
