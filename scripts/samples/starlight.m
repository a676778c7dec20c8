function light = starlight(sides, count)
% Points of light, most of them faint.
light = zeros(sides);
light(randperm(prod(sides), count)) = 0.6 ./ (0.03 + rand(count, 1));
light = 0.8 * soften(light, 0.7) + 0.7 * soften(light, 1.8);
end
