function answer = questdlg(question, title, varargin)
% Ask a question: in the viewer if that is open, and otherwise at the terminal.
%
% answer = questdlg(question)                  'Yes', 'No' or 'Cancel'; '' if the dialog is closed
% answer = questdlg(question, title, default)
% answer = questdlg(question, title, a, b, default)
% answer = questdlg(question, title, a, b, c, default)
%
% Example:
%     if false, answer = questdlg('Keep the result?'), end
narginchk(1, 6);
if nargin < 2
    title = '';
end
[buttons, default] = deal({'Yes', 'No', 'Cancel'}, 'Yes');
if nargin > 2
    default = varargin{end};
end
if isstruct(default)
    default = default.Default;
end
if nargin > 3
    buttons = cellfun(@char, varargin(1:end - 1), 'UniformOutput', false);
end
if useviewer()
    answer = run_dialog(title, {{'Style', 'text', 'String', cellstr(question)}}, buttons);
else
    answer = char(buttons(ask_choice(question, buttons, find(strcmp(default, buttons), 1), false)));
end
end
