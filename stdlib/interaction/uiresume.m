function uiresume(f)
% End the uiwait of a figure.
%
% uiresume
% uiresume(f)
%
% Example:
%     uicontrol('String', 'Go on', 'Callback', @(~, ~) uiresume(gcbf));
arguments
    f = gcf
end
setappdata(f, 'IsWaiting', false);
end
