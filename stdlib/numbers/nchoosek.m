function C = nchoosek(n, k)
% A binomial coefficient, or all the ways to choose k elements.
%
% count = nchoosek(n, k)
% C = nchoosek(v, k)      one choice of the vector's elements in each row
%
% Example:
%     C = nchoosek([1 2 3 4], 2)
validateattributes(k, {'numeric'}, {'scalar', 'integer', 'nonnegative'}, '', 'k');
if isscalar(n) && isnumeric(n)
    require_naturals(n, 'n');
    if k > n
        error('MATLAB:nchoosek:KOutOfRange', 'k must not exceed n.');
    end
    C = coefficient(double(n), double(min(k, n - k)), class(n + k));
    return
end
mustBeVector(n, 'allow-all-empties');
k = double(k);
if k > numel(n)
    C = reshape(n([]), 0, k);
    return
end
% Each pass follows every partial choice with each element that may come next.
[choices, last] = deal(zeros(1, 0), 0);
for place = 1:k
    [next, parent] = find((1:numel(n) - k + place)' > last');
    choices = [choices(parent, :), next(:)];
    last = next(:);
end
C = reshape(n(choices), size(choices));
end

function count = coefficient(n, k, type)
% Cancelling first keeps every step exact for as long as the result fits.
count = uint64(1);
for j = 1:k
    common = gcd(count, uint64(j));
    count = count / common * (uint64(n - k + j) / (j / common));
    if count == intmax('uint64')
        % Every ratio exceeds 1, and the first 1100 are enough to overflow.
        steps = 1:min(k, 1100);
        count = prod((n - k + steps) ./ steps);
        break
    end
end
if any(strcmp(type, {'double', 'single'})) && count > flintmax(type)
    warning('MATLAB:nchoosek:LargeCoefficient', 'The result is too large to be exact.');
end
count = cast(count, type);
end
