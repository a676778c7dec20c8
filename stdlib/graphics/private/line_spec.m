function [pairs, is_spec] = line_spec(text)
% The properties that a spec such as 'r--o' stands for. A marker without a style ends them with LineStyle none.
words = {'--', '-.', '-', ':', 'square', 'diamond', 'pentagram', 'hexagram', ...
    'red', 'green', 'blue', 'cyan', 'magenta', 'yellow', 'black', 'white'};
words = [words, num2cell('o+*.x_|sd^v><phrgbcmykw')];
rest = lower(char(text));
rest(rest == ' ') = [];
found = struct();
while ~isempty(rest)
    word = words(cellfun(@(word) strncmp(rest, word, numel(word)), words));
    if isempty(word)
        break
    elseif any(word{1}(1) == '-:')
        property = 'LineStyle';
    elseif isempty(parsecolor(word{1}))
        property = 'Marker';
    else
        property = 'Color';
    end
    if isfield(found, property)
        break
    end
    found.(property) = word{1};
    rest = rest(numel(word{1}) + 1:end);
end
is_spec = isempty(rest);
if isfield(found, 'Marker') && ~isfield(found, 'LineStyle')
    found.LineStyle = 'none';
end
pairs = reshape([fieldnames(found), struct2cell(found)]', 1, []);
if ~is_spec
    pairs = {};
end
end
