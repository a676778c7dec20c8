function [chosen, was_chosen] = listdlg(options)
% Ask for items of a list: in the viewer if that is open, and otherwise at the terminal.
%
% [chosen, ok] = listdlg('ListString', items)
% [chosen, ok] = listdlg(..., name, value)    'PromptString', 'SelectionMode' ('multiple' or 'single'),
%                                             'InitialValue', 'Name', 'OKString', 'CancelString', 'ListSize'
%
% Example:
%     if false, chosen = listdlg('ListString', {'Sobel', 'Canny'}), end
arguments
    options.ListString = {}
    options.PromptString = ''
    options.SelectionMode = 'multiple'
    options.InitialValue = 1
    options.Name = ''
    options.OKString = 'OK'
    options.CancelString = 'Cancel'
    options.ListSize (1, 2) double {mustBePositive} = [160 180]
end
items = cellstr(options.ListString);
if isempty(items)
    error('MATLAB:listdlg:NeedParameter', '''ListString'' must give the items.');
end
takes_several = strcmp(validatestring(options.SelectionMode, {'multiple', 'single'}), 'multiple');
if useviewer()
    list = {'Style', 'listbox', 'String', items, 'Max', 1 + takes_several, 'Value', options.InitialValue, ...
        'Position', [0 0 options.ListSize]};
    [button, given] = run_dialog(options.Name, {{'Style', 'text', 'String', options.PromptString}, list}, ...
        {options.OKString, options.CancelString});
    chosen = [];
    if strcmp(button, options.OKString)
        chosen = given{2, 2};
    end
else
    chosen = ask_choice(options.PromptString, items, options.InitialValue, takes_several);
end
was_chosen = double(~isempty(chosen));
end
