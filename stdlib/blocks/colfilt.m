function B = colfilt(A, varargin)
% Apply a function to many blocks at once, each laid out as a column.
%
% B = colfilt(A, [m n], 'sliding', fun)    fun gives a row, with a value for each pixel's neighbourhood
% B = colfilt(A, [m n], 'distinct', fun)   fun gives a matrix of the size that it was given
% B = colfilt(A, [m n], [mb nb], ...)      works on mb-by-nb pixels at a time, to save memory
% B = colfilt(..., fun, P1, ...)           calls fun(x, P1, ...); fun may also be a name or an expression
% B = colfilt(A, 'indexed', ...)           pads a floating-point image with ones, not zeros
%
% Example:
%     B = colfilt(magic(4), [3 3], 'sliding', @max)
[padded, block, rest] = block_arguments(A, varargin);
part = max(bestblk(size(A), 256), 1);
if isnumeric(rest{1})
    [part, rest] = deal(size_pair(rest{1}, 'The size of a part'), rest(2:end));
end
if numel(rest) < 2
    error('MATLAB:minrhs', 'Not enough input arguments: the kind of block and a function are needed.');
end
kind = validatestring(rest{1}, {'sliding', 'distinct'}, '', 'The kind of block');
fun = callback_with(rest{2}, rest(3:end));
if strcmp(kind, 'sliding')
    [P, overlap] = deal(padded(floor((block - 1) / 2), floor(block / 2)), block - 1);
else
    [P, overlap, part] = deal(padded([0 0], mod(-size(A), block)), [0 0], ceil(part ./ block) .* block);
end
results = cell(ceil(size(A) ./ part));
for k = 1:numel(results)
    [r, c] = ind2sub(size(results), k);
    last = min([r c] .* part + overlap, size(P));
    piece = P((r - 1) * part(1) + 1:last(1), (c - 1) * part(2) + 1:last(2));
    columns = fun(im2col(piece, block, kind));
    if numel(columns) ~= prod(size(piece) - overlap)
        error('images:colfilt:wrongSize', 'The function returned %d values where %d were needed.', ...
            numel(columns), prod(size(piece) - overlap));
    end
    results{k} = col2im(columns, block, size(piece), kind);
end
B = A;
if ~isempty(A)
    B = cell2mat(results);
    B = B(1:size(A, 1), 1:size(A, 2));
end
end
