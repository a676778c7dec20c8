function r = randsrc(varargin)
% Random symbols of an alphabet.
%
% r = randsrc(m, n)                         -1 or 1; n is m, which is 1
% r = randsrc(m, n, alphabet)               from a row of symbols
% r = randsrc(m, n, [alphabet; chances])
% r = randsrc(m, n, alphabet, seed)         the same symbols each time
%
% Example:
%     r = randsrc(2, 4, [0 1; 0.9 0.1])
[rows, columns, alphabet, seed] = with_defaults(varargin, 1, [], [-1 1], []);
sides = [rows, with_defaults({columns}, rows)];
validateattributes(sides, {'numeric'}, {'numel', 2, 'integer', 'nonnegative'}, '', 'The size');
validateattributes(alphabet, {'numeric'}, {'2d'}, '', 'The alphabet');
chances = ones(1, size(alphabet, 2));
if ~isrow(alphabet)
    chances = real(alphabet(2, :));
    if size(alphabet, 1) > 2 || abs(sum(chances) - 1) > 1e-8
        error('comm:randsrc:InvalidProbabilitySum', 'Below the alphabet there must be one row of chances that sum to 1.');
    end
end
resume = seeded(seed);
r = reshape(alphabet(1, weighted_draws(chances, numel(chances), double(sides))), sides);
end
