function [rho, p] = corr(X, varargin)
% The correlation of each pair of columns.
%
% [rho, p] = corr(X)       p is the chance of so strong a correlation between unrelated columns
% [rho, p] = corr(X, Y)    of each column of X with each of Y
% [...] = corr(..., name, value)
%     'Type'   'Pearson', 'Spearman' or 'Kendall'
%     'Rows'   'all', 'complete' (without rows that have NaN) or 'pairwise'
%     'Tail'   'both', 'right' or 'left'
%
% Example:
%     rho = corr([1; 2; 3; 4], [1; 4; 9; 20], 'Type', 'Spearman')
[Y, options] = optional_then_named(varargin, X, 'Type', 'Pearson', 'Rows', 'all', 'Tail', 'both');
type = validatestring(options.Type, {'Pearson', 'Spearman', 'Kendall'}, '', 'Type');
rows = validatestring(options.Rows, {'all', 'complete', 'pairwise'}, '', 'Rows');
tail = validatestring(options.Tail, {'both', 'right', 'left'}, '', 'Tail');
validateattributes(X, {'double', 'single', 'logical'}, {'2d'}, '', 'X');
validateattributes(Y, {'double', 'single', 'logical'}, {'2d', 'nrows', size(X, 1)}, '', 'Y');
[X, Y] = deal(as_float(X), as_float(Y));
if strcmp(rows, 'complete')
    is_whole = ~any(isnan([X, Y]), 2);
    [X, Y] = deal(X(is_whole, :), Y(is_whole, :));
end
if nargout < 2 && ~strcmp(rows, 'pairwise') && ~strcmp(type, 'Kendall')
    rho = coefficients(X, Y, type);
    return
end
[rho, p] = deal(zeros(size(X, 2), size(Y, 2), 'like', X(1:0) + Y(1:0)));
for k = 1:numel(rho)
    [i, j] = ind2sub(size(rho), k);
    used = ~(strcmp(rows, 'pairwise') & (isnan(X(:, i)) | isnan(Y(:, j))));
    rho(k) = coefficients(X(used, i), Y(used, j), type);
    if nargout > 1
        [left, right] = chances(X(used, i), Y(used, j), rho(k), type);
        tails = struct('both', min(2 * min(left, right), 1, 'includenan'), 'right', right, 'left', left);
        p(k) = max(tails.(tail), mod(nargin, 2) == 1 && i == j, 'includenan');
    end
end
end

function rho = coefficients(X, Y, type)
if strcmp(type, 'Kendall')
    [agreement, untied] = concordance(X, Y);
    rho = agreement / sqrt(prod(untied));
    return
elseif strcmp(type, 'Spearman')
    [X, Y] = deal(tied_ranks(X), tied_ranks(Y));
end
[X, Y] = deal(X - mean(X, 1), Y - mean(Y, 1));
rho = (X' * Y) ./ sqrt(sum(abs(X) .^ 2, 1)' * sum(abs(Y) .^ 2, 1));
rho = rho ./ max(abs(rho), 1);
end

function [agreement, untied] = concordance(x, y)
% Pairs in the same order less those in opposite orders, and the pairs that are not tied in each variable.
sums = zeros(2);
for k = 1:numel(x) - 1
    signs = sign([x(k + 1:end) - x(k), y(k + 1:end) - y(k)]);
    sums = sums + signs' * signs;
end
[agreement, untied] = deal(sums(1, 2), diag(sums));
end

function [left, right] = chances(x, y, rho, type)
% The chances of a correlation at most and at least as large. Rank correlations of few values try every order.
MOST_TO_PERMUTE = 9;
n = numel(x);
if isnan(rho)
    [left, right] = deal(NaN);
elseif n <= MOST_TO_PERMUTE && ~strcmp(type, 'Pearson')
    [x, orders] = deal(tied_ranks(x), perms(tied_ranks(y)));
    if strcmp(type, 'Spearman')
        [scores, seen] = deal(orders * x, tied_ranks(y)' * x);
    else
        [scores, seen] = deal(0, concordance(x, y));
        for k = 1:n - 1
            scores = scores + sign(orders(:, k + 1:end) - orders(:, k)) * sign(x(k + 1:end) - x(k));
        end
    end
    [left, right] = deal(mean(scores <= seen), mean(scores >= seen));
elseif strcmp(type, 'Kendall')
    % The variance under ties, from Kendall's Rank Correlation Methods, with a correction for continuity.
    moments = @(t) sum([t .* (t - 1) .* (2 * t + 5), t .* (t - 1) .* (t - 2), t .* (t - 1)], 1);
    ties = @(values) moments(accumarray(2 * tied_ranks(values), 1));
    [whole, a, b] = deal(moments(n), ties(x), ties(y));
    deviation = sqrt((whole(1) - a(1) - b(1)) / 18 + a(2) * b(2) / (9 * whole(2)) + a(3) * b(3) / (2 * whole(3)));
    seen = concordance(x, y);
    [left, right] = deal(normcdf((seen + 1) / deviation), normcdf((1 - seen) / deviation));
else
    beyond = student_tail(asin(abs(double(rho))), n - 2) / 2;
    [left, right] = deal(abs((rho > 0) - beyond), abs((rho <= 0) - beyond));
end
end
