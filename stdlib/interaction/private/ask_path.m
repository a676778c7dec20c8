function path = ask_path(question, default, is_usable, complaint)
% Asks for the name of a file or folder until it is usable. It is '' if the user gives none.
while true
    path = strtrim(char(inputdlg(question, '', 1, {default})));
    if isempty(path) || is_usable(path)
        break
    end
    uiwait(msgbox(sprintf(complaint, path)));
end
if ~isempty(path) && isempty(regexp(path, '^([A-Za-z]:)?[/\\]', 'once'))
    path = fullfile(pwd, path);
end
end
