function varargout = errordlg(varargin)
% Show a message about an error, as msgbox does. The script goes on.
%
% errordlg(message)
% errordlg(message, title, mode)
% f = errordlg(...)
%
% Example:
%     errordlg('No image was chosen.');
varargout = show_message(varargin, {'There has been an error.', 'Error'}, nargout);
end
