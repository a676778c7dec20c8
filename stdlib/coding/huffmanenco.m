function code = huffmanenco(signal, dict)
% Encode a signal with a dictionary from huffmandict.
%
% code = huffmanenco(signal, dict)    the signal is a vector or a cell array of symbols
%
% Example:
%     code = huffmanenco([1 3 1], huffmandict(1:3, [0.5 0.25 0.25]))
require_code_table(dict);
if ~isvector(signal)
    error('comm:huffmanenco:InvalidSignal', 'The signal must be a vector, not %s.', size_text(signal));
elseif iscell(signal)
    [is_known, rows] = ismember(symbol_keys(signal), symbol_keys(dict(:, 1)));
else
    [distinct, ~, which] = unique(signal);
    [is_known, rows] = ismember(symbol_keys(num2cell(distinct)), symbol_keys(dict(:, 1)));
    rows = rows(which);
end
if ~all(is_known)
    error('comm:huffmanenco:CodeNotFound', 'The signal has a symbol that is not in the dictionary.');
end
words = cellfun(@(word) word(:)', dict(:, 2), 'UniformOutput', false);
code = [words{rows}];
if ~isrow(signal)
    code = code';
end
end
