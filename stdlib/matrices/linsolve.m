function [X, quality] = linsolve(A, B, options)
% Solve A * X = B.
%
% X = linsolve(A, B)
% X = linsolve(A, B, options)     LT, UT and UHESS say which part of A to read, SYM and POSDEF that it
%                                 is symmetric, RECT that it may be rectangular; TRANSA solves A' * X = B
% [X, r] = linsolve(...)          r is the reciprocal condition number, or a rectangular A's rank
%
% Example:
%     x = linsolve([2 1; 0 4], [4; 8], struct('UT', true))
if nargin < 3
    options = struct();
end
has = named_options(reshape([fieldnames(options), struct2cell(options)]', 1, []), ...
    'LT', false, 'UT', false, 'UHESS', false, 'SYM', false, 'POSDEF', false, 'RECT', false, 'TRANSA', false);
if has.LT
    A = tril(A);
elseif has.UT || has.UHESS
    A = triu(A, -has.UHESS);
elseif has.SYM || has.POSDEF
    A = triu(A) + triu(A, 1)';
end
if has.TRANSA
    A = A';
end
if nargout > 1
    states = warning;
    restore = onCleanup(@() warning(states));
    warning('off', 'all');
    if size(A, 1) == size(A, 2)
        quality = rcond(A);
    else
        quality = rank(A);
    end
end
X = A \ B;
end
