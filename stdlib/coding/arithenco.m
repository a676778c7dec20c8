function code = arithenco(symbols, counts)
% Encode symbols by arithmetic coding.
%
% code = arithenco(symbols, counts)    symbols are numbers from 1, and counts says how often each occurs
%
% Example:
%     code = arithenco([1 3 2 1], [40 1 9])
[edges, bits] = coding_intervals(counts);
validateattributes(symbols, {'numeric'}, {'vector', 'integer', 'positive', '<=', numel(counts)}, '', 'The symbols');
% Integer coding with underflow bits; Witten, Neal and Cleary, Communications of the ACM 30, 1987.
[low, high, half] = deal(0, 2 ^ bits - 1, 2 ^ (bits - 1));
[code, used, pending] = deal(zeros(1, 0), 0, 0);
for symbol = double(symbols(:)')
    width = high - low + 1;
    high = low + floor(width * edges(symbol + 1) / edges(end)) - 1;
    low = low + floor(width * edges(symbol) / edges(end));
    while high < half || low >= half || low >= half / 2 && high < 1.5 * half
        if high < half || low >= half
            offset = half * (low >= half);
            code(used + 1:used + 1 + pending) = low < half;
            code(used + 1) = low >= half;
            used = used + 1 + pending;
            pending = 0;
        else
            offset = half / 2;
            pending = pending + 1;
        end
        low = 2 * (low - offset);
        high = 2 * (high - offset) + 1;
    end
end
last = de2bi(low, bits, 'left-msb');
code = [code, last(1), repmat(1 - last(1), 1, pending), last(2:end)];
if ~isrow(symbols)
    code = code';
end
end
