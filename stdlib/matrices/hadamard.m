function H = hadamard(n, type)
% A matrix of 1 and -1 whose columns are orthogonal.
%
% H = hadamard(n)         n, n/12 or n/20 is a power of two
% H = hadamard(n, class)
%
% Example:
%     H = hadamard(4)
arguments
    n (1, 1) double {mustBePositive, mustBeInteger}
    type = 'double'
end
if n == 1
    H = 1;
elseif n == 12 || n == 20
    % Paley's construction, from the squares modulo the prime n - 1.
    k = 0:n - 2;
    signs = 2 * ismember(k, mod(k .^ 2, n - 1)) - 1;
    signs(1) = -1;
    if n == 12
        offsets = k - k';
    else
        offsets = -k - k';
    end
    H = [ones(1, n); ones(n - 1, 1), signs(mod(offsets, n - 1) + 1)];
elseif mod(n, 2) == 0
    H = kron([1 1; 1 -1], hadamard(n / 2));
else
    error('MATLAB:hadamard:InvalidInput', 'n, n/12 or n/20 must be a power of two.');
end
H = cast(H, type);
end
