function [padded, block, rest] = block_arguments(A, args)
% Reads the optional 'indexed' and the block size. padded(before, after) is A with that many rows and columns round it.
validateattributes(A, {'numeric', 'logical', 'char'}, {}, '', 'The image');
if ~ismatrix(A)
    error('images:blocks:notAMatrix', 'The image must be a matrix, not %s; work on one plane at a time.', size_text(A));
end
fill = 0;
if ~isempty(args) && is_text_scalar(args{1})
    validatestring(args{1}, {'indexed'});
    [fill, args] = deal(isfloat(A), args(2:end));
end
if numel(args) < 2
    error('MATLAB:minrhs', 'Not enough input arguments: a block size and a function are needed.');
end
[block, rest] = deal(size_pair(args{1}, 'The block size'), args(2:end));
padded = @(before, after) surrounded(A, before, after, fill);
end

function P = surrounded(A, before, after, fill)
P = repmat(cast(fill, class(A)), size(A) + before + after);
P(before(1) + (1:size(A, 1)), before(2) + (1:size(A, 2))) = A;
end
