function [button, answers] = run_dialog(title, rows, buttons)
% Shows a dialog until it is answered. ANSWERS has the String and the Value of each row; BUTTON is '' if it was closed.
[f, fields] = open_dialog(title, rows, buttons);
cleanup = onCleanup(@() delete(f));
uiwait(f);
[button, answers] = deal('', {});
if isgraphics(f)
    [button, answers] = deal(f.UserData, get(fields, {'String', 'Value'}));
end
end
