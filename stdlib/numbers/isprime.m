function tf = isprime(N)
% Whether each element is a prime number.
%
% tf = isprime(N)
%
% Example:
%     tf = isprime([1 2 9 97])
require_naturals(N, 'N');
mustBeFinite(N);
limit = min(double(max([N(:); 0])), max(1000 * numel(N), 1e4));
is_small = N <= limit;
sieve = false(1, limit + 1);
sieve(primes(limit) + 1) = true;
tf = false(size(N));
tf(is_small) = sieve(double(N(is_small)) + 1);
tf(~is_small) = arrayfun(@(n) least_factor(n) == n, N(~is_small));
end
