function keys = symbol_keys(symbols)
% A text for each symbol in a cell array, so that numbers and words can be compared together.
keys = cellfun(@key_of, symbols(:), 'UniformOutput', false);
end

function key = key_of(symbol)
if is_text_scalar(symbol)
    key = ['''', char(symbol)];
else
    key = sprintf('%.17g ', symbol);
end
end
