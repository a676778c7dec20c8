function resume = seeded(seed)
% Starts the random stream from a seed, unless that is empty, until the result is cleared.
resume = [];
if ~isempty(seed)
    stream = rng(seed);
    resume = onCleanup(@() rng(stream));
end
end
