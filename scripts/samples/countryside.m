function picture = countryside(sides, horizon)
% A sky with clouds, and three ranges of hills that end at the horizon.
y = (1:sides(1))';
picture = over(rgb(0.33, 0.53, 0.84), rgb(0.83, 0.88, 0.92), min(y / horizon, 1) .* ones(sides));
clouds = mottle(sides .* [3 1], [2 5 10 22]);
clouds = clouds(1:3:end, :);
picture = over(picture, rgb(0.97, 0.96, 0.95) - 0.1 * ramp(clouds, 1, 2.6), 0.9 * ramp(clouds, 0.1, 1.4));
for range = 1:3
    ridge = horizon * (0.48 + 0.14 * range + (0.08 - 0.018 * range) * mottle([1 sides(2)], [2 9 28]));
    slopes = 0.6 + 0.55 * lit(5 * mottle(sides, [1.5 5 12]), [-0.7 -0.4 0.6]);
    picture = over(picture, over(rgb(0.66, 0.73, 0.83), rgb(0.22, 0.34, 0.2) .* slopes, 0.29 * range), ramp(y - ridge, -0.7, 0.7));
end
end
