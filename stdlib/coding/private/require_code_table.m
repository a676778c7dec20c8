function require_code_table(dict)
% Raises an error unless the value is a dictionary like those of huffmandict.
is_codeword = @(code) isnumeric(code) && isvector(code) && ~isempty(code) && all(code >= 0 & code <= 9 & code == fix(code));
if ~iscell(dict) || size(dict, 2) ~= 2 || isempty(dict) || ~all(cellfun(is_codeword, dict(:, 2)))
    error('comm:huffman:InvalidDict', 'The dictionary must be a cell array with a symbol and a vector of digits in each row.');
end
end
