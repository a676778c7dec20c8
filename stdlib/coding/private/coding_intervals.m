function [edges, bits] = coding_intervals(counts)
% Where each symbol's share begins, and the length of word that can tell all shares apart.
validateattributes(counts, {'numeric'}, {'vector', 'integer', 'positive'}, '', 'The counts');
edges = [0, cumsum(double(counts(:)'))];
% Beyond this, a word times a count is not exact in a double.
validateattributes(edges(end), {'double'}, {'<=', 2 ^ 25}, '', 'The sum of the counts');
bits = nextpow2(edges(end)) + 2;
end
