function [R, P, low, high] = corrcoef(A, varargin)
% Pearson's correlation coefficients.
%
% R = corrcoef(A)                     of the columns of a matrix
% R = corrcoef(x, y)                  of two variables, as a 2-by-2 matrix
% [R, P, low, high] = corrcoef(...)   also p-values and confidence bounds
% ... = corrcoef(..., 'Rows', rows)   'all', 'complete' or 'pairwise': the rows to use when some have NaN
% ... = corrcoef(..., 'Alpha', a)     the bounds have confidence 1 - a; 0.05
%
% Example:
%     R = corrcoef([1 2 3 4], [2 4 5 9])
[X, rest] = observations(A, varargin);
options = named_options(rest, 'Rows', 'all', 'Alpha', 0.05);
validateattributes(options.Alpha, {'float'}, {'scalar', '>', 0, '<', 1}, '', 'Alpha');
rows = validatestring(options.Rows, {'all', 'complete', 'pairwise'}, '', 'Rows');
if strcmp(rows, 'complete')
    X = X(~any(isnan(X), 2), :);
end
if strcmp(rows, 'pairwise')
    [R, counts] = for_each_pair(X, @correlation);
else
    R = correlation(X);
    counts = repmat(size(X, 1), size(R));
end
on_diagonal = logical(eye(size(R)));
R(on_diagonal) = sign(real(R(on_diagonal)));
if nargout > 1
    validateattributes(X, {'float'}, {'real'}, '', 'For p-values, the data');
    P = cast(arrayfun(@student_tail, asin(abs(double(R))), counts - 2), class(R));
    % Fisher's transform makes the coefficient nearly normal.
    margin = sqrt(2) * erfinv(1 - options.Alpha) ./ sqrt(max(counts - 3, 0));
    [low, high] = deal(tanh(atanh(R) - margin), tanh(atanh(R) + margin));
    [P(on_diagonal), low(on_diagonal), high(on_diagonal)] = deal(R(on_diagonal));
end
end

function R = correlation(X)
X = X - sum(X, 1) / size(X, 1);
R = X' * X;
lengths = sqrt(real(diag(R)));
R = (R + R') / 2 ./ (lengths .* lengths');
beyond = abs(R) > 1;
R(beyond) = sign(R(beyond));
end
