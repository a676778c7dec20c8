function [dict, average] = huffmandict(symbols, chances, varargin)
% A Huffman code: a row with each symbol and its codeword.
%
% [dict, average] = huffmandict(symbols, p)    average is the mean length of a codeword
% [...] = huffmandict(symbols, p, n)           with the digits 0 to n - 1; 2
% [...] = huffmandict(symbols, p, n, variance) 'max', or 'min' for lengths that vary least
%
% Example:
%     [dict, average] = huffmandict(1:3, [0.5 0.25 0.25])
[radix, variance] = with_defaults(varargin, 2, 'max');
validateattributes(radix, {'numeric'}, {'scalar', 'integer', '>=', 2, '<=', 10}, '', 'The radix');
validateattributes(chances, {'numeric'}, {'vector', '>=', 0, '<=', 1, 'numel', numel(symbols)}, '', 'The probabilities');
if ~iscell(symbols)
    symbols = num2cell(symbols);
end
if abs(sum(chances) - 1) > 1e-6
    error('comm:huffmandict:InvalidProbSum', 'The probabilities must sum to 1, not %g.', sum(chances));
elseif numel(unique(symbol_keys(symbols))) < numel(symbols)
    error('comm:huffmandict:RepeatedSymbols', 'The symbols must all differ.');
end
goes_after_equals = strcmp(validatestring(variance, {'min', 'max'}), 'min');
count = numel(symbols);
[weights, queue] = sort(double(chances(:)'));
[parents, digits] = deal(zeros(1, count));
% The first merge takes just enough nodes for every later one to be full.
taken = min(2 + mod(count - 2, radix - 1), count);
while numel(parents) == count || numel(queue) > 1
    node = numel(parents) + 1;
    [parents([queue(1:taken), node]), digits(queue(1:taken))] = deal([node * ones(1, taken), 0], taken - 1:-1:0);
    total = sum(weights(1:taken));
    place = max(nnz(weights < total | goes_after_equals & weights == total), taken);
    weights = [weights(taken + 1:place), total, weights(place + 1:end)];
    queue = [queue(taken + 1:place), node, queue(place + 1:end)];
    taken = radix;
end
codes = cell(numel(parents), 1);
for node = numel(parents) - 1:-1:1
    codes{node} = [codes{parents(node)}, digits(node)];
end
dict = [symbols(:), codes(1:count)];
average = double(chances(:)') * cellfun(@numel, dict(:, 2));
end
