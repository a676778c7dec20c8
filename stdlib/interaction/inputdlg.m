function answers = inputdlg(prompts, title, lines, defaults, ~)
% Ask for text: in the viewer if that is open, and otherwise at the terminal.
%
% answers = inputdlg(prompts)    a column of cells, or {} if the user cancels
% answers = inputdlg(prompts, title, lines, defaults)
%
% Example:
%     if false, answers = inputdlg({'Rows', 'Columns'}, 'Size', 1, {'256', '256'}), end
prompts = reshape(cellstr(prompts), [], 1);
answers = repmat({''}, size(prompts));
if nargin > 3
    answers(1:numel(cellstr(defaults))) = cellstr(defaults);
end
if ~useviewer()
    for k = 1:numel(prompts)
        typed = input(strrep([prompts{k} regexprep(answers{k}, '.+', ' [$0]') ' '], '\', '\\'), 's');
        if ~isempty(typed)
            answers{k} = typed;
        end
    end
    return
end
if nargin < 2
    title = '';
end
if nargin < 3 || isempty(lines)
    lines = 1;
end
lines = lines(:, 1) .* ones(size(prompts));
rows = {};
for k = 1:numel(prompts)
    rows(end + (1:2)) = {{'Style', 'text', 'String', prompts{k}}, {'Style', 'edit', 'String', answers{k}, 'Max', lines(k)}};
end
[button, given] = run_dialog(title, rows, {'OK', 'Cancel'});
answers = {};
if strcmp(button, 'OK')
    answers = given(2:2:end, 1);
end
end
