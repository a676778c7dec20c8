function q = polyint(p, constant)
% The integral of a polynomial.
%
% q = polyint(p)
% q = polyint(p, constant)
%
% Example:
%     q = polyint([3 2 1])
arguments
    p (1, :)
    constant (1, 1) = 0
end
q = [p ./ (numel(p):-1:1), constant];
end
