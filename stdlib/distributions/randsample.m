function y = randsample(population, k, varargin)
% Draw from a population at random.
%
% y = randsample(n, k)                    a column of k different numbers from 1 to n
% y = randsample(population, k)           from the elements of a vector
% y = randsample(..., true)               with replacement
% y = randsample(..., true, weights)      each in proportion to its weight
%
% Example:
%     y = randsample(10, 3)
[replaces, weights] = with_defaults(varargin, false, []);
validateattributes(k, {'numeric'}, {'scalar', 'integer', 'nonnegative'}, '', 'k');
validateattributes(replaces, {'logical', 'numeric'}, {'scalar', 'binary'}, '', 'The choice of replacement');
if isscalar(population) && isnumeric(population)
    validateattributes(population, {'numeric'}, {'integer', 'nonnegative'}, '', 'n');
    y = drawn(double(population), double(k), replaces, weights);
else
    mustBeVector(population);
    y = population(drawn(numel(population), double(k), replaces, weights));
end
end

function places = drawn(n, k, replaces, weights)
if ~replaces && ~isempty(weights)
    error('stats:randsample:NoWeighting', 'Weights need replacement.');
elseif ~replaces && k > n
    error('stats:randsample:SampleTooLarge', 'Without replacement, %d cannot be drawn from %d.', k, n);
elseif ~replaces
    places = randperm(n, k)';
elseif isempty(weights)
    places = randi(n, k, 1);
else
    places = weighted_draws(weights, n, [k 1]);
end
end
