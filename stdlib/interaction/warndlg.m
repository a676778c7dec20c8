function varargout = warndlg(message, title, varargin)
% Show a warning, as msgbox does.
%
% warndlg(message)
% warndlg(message, title, mode)
% f = warndlg(...)
%
% Example:
%     warndlg('The image is very dark.');
arguments
    message = 'Take care.'
    title = 'Warning'
end
arguments (Repeating)
    varargin
end
[varargout{1:nargout}] = msgbox(message, title, varargin{:});
end
