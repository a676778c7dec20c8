function hidden(varargin)
% Choose whether a wire net hides what lies behind it.
%
% hidden on, hidden off
% hidden                   toggles
%
% Example:
%     mesh(peaks(20)), hidden off
[ax, word] = axes_and_word(varargin, {'on', 'off'});
[solid, clear] = deal(findobj(ax, 'FaceColor', 'w'), findobj(ax, 'Type', 'surface', 'FaceColor', 'none'));
if strcmp(word, 'off') || isempty(word) && isempty(clear)
    set(solid, 'FaceColor', 'none');
else
    set(clear, 'FaceColor', 'w');
end
end
