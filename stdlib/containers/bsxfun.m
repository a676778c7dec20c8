function C = bsxfun(operation, A, B)
% Apply an element-wise function to two arrays, repeating each along its dimensions of length 1.
%
% C = bsxfun(operation, A, B)
%
% Example:
%     centred = bsxfun(@minus, magic(3), [1 2 3])
operation = fcnchk(operation);
switch func2str(operation)
    case {'plus', 'minus', 'times', 'rdivide', 'ldivide', 'power', 'max', 'min', 'rem', 'mod', 'atan2', 'hypot', ...
            'eq', 'ne', 'lt', 'le', 'gt', 'ge', 'and', 'or', 'xor'}
        C = operation(A, B);
        return
end
dims = 1:max(ndims(A), ndims(B));
[size_a, size_b] = deal(size(A, dims), size(B, dims));
if any(size_a ~= size_b & size_a ~= 1 & size_b ~= 1)
    error('MATLAB:bsxfun:arrayDimensionsMustMatch', 'The sizes %s and %s do not fit together.', size_text(A), size_text(B));
end
% Any other function is promised only columns of one length, or a column and a scalar.
shape = size_a;
shape(size_a == 1) = size_b(size_a == 1);
columns_a = reshape(1:prod(size_a(2:end)), [1, size_a(2:end)]) + zeros([1, shape(2:end)]);
columns_b = reshape(1:prod(size_b(2:end)), [1, size_b(2:end)]) + zeros([1, shape(2:end)]);
columns = arrayfun(@(a, b) operation(A(:, a), B(:, b)), columns_a, columns_b, 'UniformOutput', false);
C = reshape([columns{:}], shape);
end
