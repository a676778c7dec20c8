function r = binornd(varargin)
% Binomial random numbers.
%
% r = binornd(trials, p)
% r = binornd(trials, p, m, n, ...)    of this size
%
% Example:
%     r = binornd(10, 0.5, 1, 3)
FEW = 16;
[trials, p] = draw_parameters(varargin, 2);
is_valid = trials >= 0 & trials == fix(trials) & trials < Inf & p >= 0 & p <= 1;
r = zeros(size(trials), 'like', trials + p);
[r(~is_valid), trials(~is_valid)] = deal(NaN, 0);
% The median of the trials' uniform draws settles half of them at once; Knuth, Seminumerical Algorithms, 3.4.1.
many = find(trials > FEW);
while ~isempty(many)
    rank = 1 + floor(trials(many) / 2);
    below = gamrnd(rank, 1);
    middle = below ./ (below + gamrnd(trials(many) + 1 - rank, 1));
    succeeds = middle < p(many);
    r(many) = r(many) + succeeds .* rank;
    trials(many) = succeeds .* (trials(many) - rank) + ~succeeds .* (rank - 1);
    p(many) = (p(many) - succeeds .* middle) ./ abs(succeeds - middle);
    many = many(trials(many) > FEW);
end
for k = 1:max(trials(:))
    r = r + (k <= trials & rand(size(r)) < p);
end
end
