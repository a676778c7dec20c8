function places = weighted_draws(weights, count, sides)
% An array of numbers from 1 to COUNT, each drawn in proportion to its weight.
validateattributes(weights, {'numeric'}, {'real', 'finite', 'nonnegative', 'numel', count}, '', 'The weights');
possible = find(weights);
if isempty(possible)
    error('stats:randsample:InvalidWeights', 'At least one weight must be positive.');
end
edges = [0; cumsum(double(reshape(weights(possible), [], 1)))];
places = reshape(possible(discretize(rand(sides) * edges(end), edges)), sides);
end
