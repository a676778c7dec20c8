function signal = huffmandeco(code, dict)
% Decode a signal with a dictionary from huffmandict.
%
% signal = huffmandeco(code, dict)    a cell array unless every symbol is a number
%
% Example:
%     signal = huffmandeco([0 1 1 0], {5, 0; 6, [1 0]; 7, [1 1]})
require_code_table(dict);
validateattributes(code, {'numeric', 'logical'}, {'vector', 'integer', '>=', 0, '<=', 9}, '', 'The code');
tree = code_tree(dict(:, 2));
[rows, count, node] = deal(zeros(numel(code), 1), 0, 1);
for digit = double(code(:)') + 1
    node = tree(digit, node);
    if node < 0
        count = count + 1;
        rows(count) = -node;
        node = 1;
    elseif node == 0
        break
    end
end
if node ~= 1
    error('comm:huffmandeco:CodeNotFound', 'The digits after symbol %d are not a codeword of the dictionary.', count);
end
symbols = dict(:, 1);
if all(cellfun(@(symbol) isnumeric(symbol) && isscalar(symbol), symbols))
    symbols = vertcat(symbols{:});
end
signal = symbols(rows(1:count));
if isrow(code)
    signal = signal.';
end
end

function tree = code_tree(words)
% A column for each node, with the next node for each digit, or minus the row of the word that ends there.
tree = zeros(10, 1);
for row = 1:numel(words)
    node = 1;
    for k = 1:numel(words{row})
        [digit, is_last] = deal(words{row}(k) + 1, k == numel(words{row}));
        if tree(digit, node) < 0 || is_last && tree(digit, node) > 0
            error('comm:huffman:InvalidDict', 'One codeword of the dictionary begins another.');
        elseif is_last
            tree(digit, node) = -row;
        elseif tree(digit, node) == 0
            tree(:, end + 1) = 0;
            tree(digit, node) = size(tree, 2);
        end
        node = tree(digit, node);
    end
end
end
