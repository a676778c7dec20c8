function sample_moon(folder)
% A moon just past its first quarter, slightly out of focus.
sides = [537 358];
[centre, radius] = deal([104 268], 232);
[x, y] = meshgrid(1:sides(2), 1:sides(1));
[disc, dome] = oval(sides, centre, [radius radius], 0, 2);
seas = ramp(mottle(sides, [4 12 30]) - (y - 250) / 170, 0.1, 0.9);
[ground, rays] = deal(0.35 * mottle(sides, [1.2 3]) .* (1 - 0.7 * seas), 0);
[longitude, latitude] = deal(atan2(x - centre(1), radius * dome), asin(min(max((y - centre(2)) / radius, -1), 1)));
for k = 1:420
    [place, width] = deal([2 * rand - 0.5, asin(2 * rand - 1)], 0.011 / (0.12 + rand) ^ 1.05);
    spot = round(centre + radius * [sin(place(1)) * cos(place(2)), sin(place(2))]);
    if spot(1) >= 1 && rand > 0.85 * seas(spot(2), spot(1))
        reach = hypot((longitude - place(1)) * cos(place(2)), latitude - place(2)) / width;
        ground = ground + radius * width * (0.07 * exp(-12 * (reach - 1) .^ 2) - 0.16 * ramp(reach, 1, 0.55));
        rays = rays + (rand < 0.12) * 0.2 * exp(-reach / 1.6);
    end
end
[across, down] = gradient(ground);
sun = [0.93 -0.08 0.32];
facing = sun(1) * ((x - centre(1)) / radius - 0.6 * across) + sun(2) * ((y - centre(2)) / radius - down) + sun(3) * dome;
albedo = 0.84 - 0.3 * seas + 0.025 * mottle(sides, [1.5 5]) + rays;
imwrite(exposed(0.012 + disc .* albedo .* tanh(1.9 * max(facing, 0)), 1.2, 0.7), fullfile(folder, 'moon.tif'));
end
