function band = stored_band(C, S, level, which)
% A band of wavedec2's result: WHICH is 1, 2 or 3 for the horizontal, vertical or diagonal detail, and 0 for the
% last approximation.
counts = prod(S, 2);
if size(S, 1) < 3 || numel(C) ~= counts(1) + 3 * sum(counts(2:end - 1))
    error('Wavelet:FunctionInput:InvalidDecomposition', 'The coefficients and their sizes do not come from one call of wavedec2.');
end
validateattributes(level, {'numeric'}, {'scalar', 'integer', '>=', 1, '<=', size(S, 1) - 2}, '', 'The level');
row = size(S, 1) - level;
start = counts(1) + 3 * sum(counts(2:row - 1)) + (which - 1) * counts(row);
band = reshape(C(start + (1:counts(row))), S(row, :));
end
