function out = msgbox(message, varargin)
% Show a message: in the viewer if that is open, and otherwise in the terminal.
%
% msgbox(message)
% msgbox(message, title)
% msgbox(message, title, icon, ..., mode)    icons and modes only style a window, and change nothing here
% f = msgbox(...)
%
% Example:
%     msgbox('12 coins were found.', 'Result');
title = '';
if nargin > 1 && is_text_scalar(varargin{1}) && ~any(strcmpi(varargin{1}, {'modal', 'non-modal', 'replace'}))
    title = char(varargin{1});
end
if useviewer()
    f = open_dialog(title, {{'Style', 'text', 'String', cellstr(message)}}, {'OK'});
    set(findall(f, 'Style', 'pushbutton'), 'Callback', @(~, ~) delete(f));
else
    f = dialog_figure(title, 'off');
    setappdata(f, 'WasPrinted', true);
    fprintf(2, '%s%s\n', regexprep(title, '.$', '$0: '), strjoin(cellstr(message), newline));
end
if nargout > 0
    out = f;
end
end
