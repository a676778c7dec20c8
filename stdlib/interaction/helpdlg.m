function varargout = helpdlg(message, title)
% Show advice, as msgbox does.
%
% helpdlg(message)
% helpdlg(message, title)
% f = helpdlg(...)
%
% Example:
%     helpdlg('Choose the darkest region first.');
arguments
    message = ''
    title = 'Help'
end
[varargout{1:nargout}] = msgbox(message, title);
end
