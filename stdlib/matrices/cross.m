function C = cross(A, B, dim)
% The cross product of vectors of three elements.
%
% C = cross(A, B)         along the first dimension of length 3
% C = cross(A, B, dim)
%
% Example:
%     z = cross([1 0 0], [0 1 0])
if nargin < 3 && isvector(A) && isvector(B) && ~isequal(size(A), size(B))
    [A, B] = deal(reshape(A, 1, []), reshape(B, 1, []));
end
if ~isequal(size(A), size(B))
    error('MATLAB:cross:InputSizeMismatch', 'A is %s, but B is %s.', size_text(A), size_text(B));
end
if nargin < 3
    dim = find(size(A) == 3, 1);
end
if isempty(dim) || size(A, dim) ~= 3
    error('MATLAB:cross:InvalidDimAorB', 'A and B must have length 3 along the dimension of the product.');
end
next = repmat({':'}, 1, ndims(A));
last = next;
[next{dim}, last{dim}] = deal([2 3 1], [3 1 2]);
C = A(next{:}) .* B(last{:}) - A(last{:}) .* B(next{:});
end
