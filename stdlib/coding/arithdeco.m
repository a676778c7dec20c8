function symbols = arithdeco(code, counts, count)
% Decode what arithenco has encoded.
%
% symbols = arithdeco(code, counts, n)    the first n symbols
%
% Example:
%     symbols = arithdeco(arithenco([1 3 2 1], [40 1 9]), [40 1 9], 4)
[edges, bits] = coding_intervals(counts);
validateattributes(code, {'numeric', 'logical'}, {'vector', 'binary'}, '', 'The code');
validateattributes(count, {'numeric'}, {'scalar', 'integer', 'positive'}, '', 'The number of symbols');
symbols = zeros(1, count);
if ~isrow(code)
    symbols = symbols';
end
code = [double(code(:)'), zeros(1, bits)];
[low, high, half] = deal(0, 2 ^ bits - 1, 2 ^ (bits - 1));
[tag, used] = deal(bi2de(code(1:bits), 'left-msb'), bits);
for k = 1:count
    width = high - low + 1;
    symbol = nnz(edges <= floor(((tag - low + 1) * edges(end) - 1) / width));
    symbols(k) = symbol;
    high = low + floor(width * edges(symbol + 1) / edges(end)) - 1;
    low = low + floor(width * edges(symbol) / edges(end));
    while k < count && (high < half || low >= half || low >= half / 2 && high < 1.5 * half)
        if used == numel(code)
            error('comm:arithdeco:CodeTooShort', 'The code ends after %d symbols.', k);
        end
        offset = half * (low >= half) + half / 2 * (low < half && high >= half);
        used = used + 1;
        low = 2 * (low - offset);
        high = 2 * (high - offset) + 1;
        tag = 2 * (tag - offset) + code(used);
    end
end
end
