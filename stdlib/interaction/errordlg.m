function varargout = errordlg(message, title, varargin)
% Show a message about an error, as msgbox does. The script goes on.
%
% errordlg(message)
% errordlg(message, title, mode)
% f = errordlg(...)
%
% Example:
%     errordlg('No image was chosen.');
arguments
    message = 'There has been an error.'
    title = 'Error'
end
arguments (Repeating)
    varargin
end
[varargout{1:nargout}] = msgbox(message, title, varargin{:});
end
