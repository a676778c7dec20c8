function out = cla(varargin)
% Empty the axes.
%
% cla
% cla reset     also removes its labels and resets its properties
% cla(ax, ...)
%
% Example:
%     plot(1:3), cla
[ax, word] = axes_and_word(varargin, {'reset'});
delete(get(ax, 'Children'));
set(ax, 'ColorOrderIndex', 1);
if ~isempty(word)
    delete(findall(ax, '-depth', 1, '-not', 'Type', 'axes'));
    reset(ax);
end
if nargout > 0
    out = ax;
end
end
