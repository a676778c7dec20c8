function p = primes(n)
% The prime numbers up to a limit, by the sieve of Eratosthenes.
%
% p = primes(n)
%
% Example:
%     p = primes(30)
validateattributes(n, {'numeric'}, {'scalar', 'real', 'finite'}, '', 'n');
limit = floor(double(n));
is_prime = true(1, max(limit, 2));
is_prime(1:2) = [false, limit >= 2];
for k = 2:sqrt(max(limit, 0))
    if is_prime(k)
        is_prime(k * k:k:limit) = false;
    end
end
p = cast(find(is_prime), class(n));
end
