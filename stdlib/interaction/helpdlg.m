function varargout = helpdlg(varargin)
% Show advice, as msgbox does.
%
% helpdlg(message)
% helpdlg(message, title)
% f = helpdlg(...)
%
% Example:
%     helpdlg('Choose the darkest region first.');
varargout = show_message(varargin, {'', 'Help'}, nargout);
end
