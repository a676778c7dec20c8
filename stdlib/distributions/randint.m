function r = randint(varargin)
% Random whole numbers; the older form of randi.
%
% r = randint(m, n)                0 or 1; n is m, which is 1
% r = randint(m, n, count)         from 0 to count - 1; for a negative count, from count + 1 to 0
% r = randint(m, n, [low high])
% r = randint(m, n, range, seed)   the same numbers each time
%
% Example:
%     r = randint(2, 4, [0 255])
[rows, columns, limits, seed] = with_defaults(varargin, 1, [], 2, []);
validateattributes(limits, {'numeric'}, {'vector', 'integer'}, '', 'The range');
if isscalar(limits)
    limits = [0, limits - sign(limits)];
end
resume = seeded(seed);
r = randi(sort(double(limits(:)')), rows, with_defaults({columns}, rows));
end
