function operate(h, value, text)
% The user has worked a control in the viewer.
if ~isgraphics(h, 'uicontrol') || ~strcmp(h.Enable, 'on')
    return
elseif nargin > 2 && iscell(h.String)
    h.String = splitlines(text);
elseif nargin > 2
    h.String = char(splitlines(text));
elseif ~isempty(value) || strcmp(h.Style, 'listbox')
    h.Value = value;
end
set(ancestor(h, 'figure'), 'CurrentObject', h);
run_callback(h, h.Callback);
end
