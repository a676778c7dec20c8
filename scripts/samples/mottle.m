function N = mottle(sides, sigmas)
% Smooth noise with a deviation of 1, with detail at each of the given scales.
N = 0;
for sigma = sigmas
    layer = soften(rand(sides) - 0.5, sigma);
    N = N + sqrt(sigma) * layer / std(layer(:));
end
N = (N - mean(N(:))) / std(N(:));
end
