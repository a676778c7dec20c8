function c = cond(A, p)
% The condition number of a matrix.
%
% c = cond(A)         the ratio of its largest and smallest singular values
% c = cond(A, p)      norm(A, p) * norm(inv(A), p), where p is 1, 2, Inf or 'fro'
%
% Example:
%     c = cond(hilb(3))
A = full(A);
if isempty(A)
    c = zeros(1, class(A));
elseif nargin < 2 || isequal(p, 2)
    s = svd(A);
    c = s(1) / s(end);
    c(s(end) == 0) = Inf;
else
    require_square(A);
    if rcond(A) == 0
        c = Inf(1, class(A));
    else
        c = norm(A, p) * norm(inv(A), p);
    end
end
end
