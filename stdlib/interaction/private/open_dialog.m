function [f, fields] = open_dialog(title, rows, buttons)
% A figure with a control for each of ROWS, which are lists of properties, above a row of buttons.
% A button sets the figure's UserData to its name, and resumes.
[width, margin] = deal(max(380, 100 * numel(buttons)), 12);
f = dialog_figure(title, 'on');
fields = cellfun(@(row) uicontrol(f, 'HorizontalAlignment', 'left', row{:}), rows, 'UniformOutput', false);
fields = [fields{:}];
width = max([width, arrayfun(@(field) field.Position(3), fields) + 2 * margin]);
bottom = 2 * margin + 26;
for field = flip(fields)
    switch field.Style
        case 'text'
            field.String = wrapped(field.String, floor(width / 7));
            height = 16 * numel(field.String);
        case 'listbox'
            height = field.Position(4);
        otherwise
            height = 8 + 16 * field.Max;
    end
    field.Position = [margin, bottom, width - 2 * margin, height];
    bottom = bottom + height + 6;
end
for k = 1:numel(buttons)
    left = width - (numel(buttons) - k + 1) * 96 - margin / 2;
    uicontrol(f, 'String', buttons{k}, 'Position', [left margin 90 26], 'Callback', @answer);
end
f.Position(3:4) = [width, bottom + margin];
end

function answer(button, ~)
set(gcbf, 'UserData', button.String);
uiresume(gcbf);
end

function lines = wrapped(text, width)
lines = regexprep(cellstr(text), sprintf('(.{1,%d})(\\s+|$)', width), '$1\n');
lines = splitlines(strtrim(strjoin(strtrim(lines), newline)));
end
