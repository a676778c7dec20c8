function B = blkproc(A, varargin)
% Apply a function to each distinct block of a matrix, and join the results.
%
% B = blkproc(A, [m n], fun)               partial blocks are padded with zeros
% B = blkproc(A, [m n], fun, P1, ...)      calls fun(x, P1, ...); fun may also be a name or an expression
% B = blkproc(A, [m n], [mb nb], fun, ...) each block has mb more rows and nb more columns on either side
% B = blkproc(A, 'indexed', ...)           pads a floating-point image with ones
%
% Example:
%     B = blkproc(magic(4), [2 2], 'max(x(:))')
[padded, block, rest] = block_arguments(A, varargin);
border = [0 0];
if isnumeric(rest{1}) && numel(rest) > 1
    validateattributes(rest{1}, {'numeric'}, {'numel', 2, 'integer', 'nonnegative'}, '', 'The border');
    [border, rest] = deal(double(rest{1}(:)'), rest(2:end));
end
fun = callback_with(rest{1}, rest(2:end));
P = padded(border, border + mod(-size(A), block));
results = cell(ceil(size(A) ./ block));
[rows, columns] = deal(1:block(1) + 2 * border(1), 1:block(2) + 2 * border(2));
for r = 1:size(results, 1)
    strip = P((r - 1) * block(1) + rows, :);
    for c = 1:size(results, 2)
        results{r, c} = fun(strip(:, (c - 1) * block(2) + columns));
    end
end
strips = cell(size(results, 1), 1);
for r = 1:numel(strips)
    strips{r} = [results{r, :}];
end
B = vertcat(strips{:});
end
