function chosen = ask_choice(question, choices, default, takes_several)
% Asks at the terminal, and gives the numbers of what was chosen. An empty answer gives the default.
fprintf('%s\n', strjoin(cellstr(question), newline));
listed = [num2cell(1:numel(choices)); reshape(cellstr(choices), 1, [])];
fprintf('  %d) %s\n', listed{:});
while true
    typed = strtrim(input(['Choose' sprintf(' [%d]', default(1:min(end, 1))) ': '], 's'));
    chosen = find(strcmpi(typed, choices), 1);
    if isempty(typed)
        chosen = default;
        return
    elseif isempty(chosen)
        chosen = str2double(regexp(typed, '[^\s,]+', 'match'));
    end
    if all(ismember(chosen, 1:numel(choices))) && (isscalar(chosen) || takes_several)
        return
    end
    fprintf('Type a number from 1 to %d.\n', numel(choices));
end
end
