function p = poly(r)
% The polynomial with given roots, or the characteristic polynomial of a matrix.
%
% p = poly(roots)
% p = poly(A)
%
% Example:
%     p = poly([2 3])
if ismatrix(r) && size(r, 1) == size(r, 2)
    r = eig(r);
elseif ~isvector(r)
    error('MATLAB:poly:InputSize', 'The input must be a vector or a square matrix, not %s.', size_text(r));
end
p = ones(1, class(r));
r = reshape(r(isfinite(r)), 1, []);
for root = r
    p = [p, 0] - root * [0, p];
end
if isequal(sort(r(imag(r) > 0)), sort(conj(r(imag(r) < 0))))
    p = real(p);
end
end
