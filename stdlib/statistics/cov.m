function C = cov(A, varargin)
% The covariance of variables.
%
% C = cov(A)              of the columns of a matrix; the variance of a vector
% C = cov(x, y)           of two variables, as a 2-by-2 matrix
% C = cov(..., w)         divides by n - 1 if w is 0, by n if it is 1
% C = cov(..., nanflag)   'includenan', 'omitrows' or 'partialrows'
%
% Example:
%     C = cov([1 2; 2 4; 3 9])
[X, rest] = observations(A, varargin);
policy = 'includenan';
if ~isempty(rest) && is_text_scalar(rest{end})
    policy = validatestring(rest{end}, {'includenan', 'includemissing', 'omitrows', 'partialrows'}, '', 'The NaN flag');
    rest(end) = [];
end
if numel(rest) > 1 || ~all(ismember([rest{:}], [0 1]))
    error('MATLAB:cov:notScalarFlag', 'The weight must be 0 or 1.');
end
by_count = isequal(rest, {1});
switch policy
    case 'omitrows'
        C = covariance(X(~any(isnan(X), 2), :), by_count);
    case 'partialrows'
        C = for_each_pair(X, @(pair) covariance(pair, by_count));
    otherwise
        C = covariance(X, by_count);
end
end

function C = covariance(X, by_count)
n = size(X, 1);
X = X - sum(X, 1) / n;
C = X' * X / (n - (n > 1 && ~by_count));
C = (C + C') / 2;
end
