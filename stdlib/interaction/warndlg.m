function varargout = warndlg(varargin)
% Show a warning, as msgbox does.
%
% warndlg(message)
% warndlg(message, title, mode)
% f = warndlg(...)
%
% Example:
%     warndlg('The image is very dark.');
varargout = show_message(varargin, {'Take care.', 'Warning'}, nargout);
end
