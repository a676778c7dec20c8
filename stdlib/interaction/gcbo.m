function [h, f] = gcbo
% The object whose callback is running, or nothing.
%
% h = gcbo
% [h, f] = gcbo    with its figure
%
% Example:
%     isempty(gcbo)
[h, f] = deal(getappdata(0, 'CallbackObject'), gobjects(0));
if isempty(h) || ~isgraphics(h)
    h = gobjects(0);
else
    f = ancestor(h, 'figure');
end
end
