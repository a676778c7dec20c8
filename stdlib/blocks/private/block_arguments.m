function [padded, block, rest] = block_arguments(A, args)
% Reads the optional 'indexed' and the block size. padded(before, after) is A with that many rows and columns round it.
validateattributes(A, {'numeric', 'logical', 'char'}, {}, '', 'The image');
if ~ismatrix(A)
    error('images:blocks:notAMatrix', 'The image must be a matrix, not %s; work on one plane at a time.', size_text(A));
end
fill = 0;
if ~isempty(args) && is_text_scalar(args{1})
    validatestring(args{1}, {'indexed'});
    [fill, args] = deal(double(isfloat(A)), args(2:end));
end
if numel(args) < 2
    error('MATLAB:minrhs', 'Not enough input arguments: a block size and a function are needed.');
end
[block, rest] = deal(size_pair(args{1}, 'The block size'), args(2:end));
padded = @(before, after) padarray(padarray(A, before, fill, 'pre'), after, fill, 'post');
end
