function C = mat2cell(A, varargin)
% Cut an array into blocks.
%
% C = mat2cell(A, heights)                    bands of rows
% C = mat2cell(A, heights, widths, ...)       the lengths along each dimension add up to its size
%
% Example:
%     blocks = mat2cell(magic(4), [2 2], [1 3])
count = max(ndims(A), numel(varargin));
lengths = [varargin, num2cell(size(A, numel(varargin) + 1:count))];
ranges = cell(1, count);
for dim = 1:count
    along = double(reshape(lengths{dim}, 1, []));
    if sum(along) ~= size(A, dim) || any(along < 0 | along ~= fix(along))
        error('MATLAB:mat2cell:VectorSumMismatch', ...
            'The lengths along dimension %d must be whole numbers that add up to %d.', dim, size(A, dim));
    end
    ranges{dim} = arrayfun(@(last, n) last - n + 1:last, cumsum(along), along, 'UniformOutput', false);
end
C = cell(cellfun('length', ranges));
[place, subscripts] = deal(cell(1, count));
for k = 1:numel(C)
    [place{:}] = ind2sub(size(C), k);
    for dim = 1:count
        subscripts{dim} = ranges{dim}{place{dim}};
    end
    C{k} = A(subscripts{:});
end
end
