function noise = gaussian_noise(sides, variance, is_complex, seed)
% What wgn and awgn draw.
validateattributes(variance, {'numeric'}, {'scalar', 'nonnegative'}, '', 'The power of the noise');
resume = seeded(seed);
if is_complex
    noise = sqrt(variance / 2) * complex(randn(sides), randn(sides));
else
    noise = sqrt(variance) * randn(sides);
end
end
