function truth = sample_steel(folder)
% Etched steel: grains of several tones with dark boundaries, and specks of carbide.
sides = [256 256];
[x, y] = meshgrid(1:256);
truth.count = 48;
[grain, gap] = territories(x + 1.4 * mottle(sides, 7), y + 1.4 * mottle(sides, 7), scattered(sides, truth.count, 27, 6));
[tones, turns] = deal(0.66 + 0.2 * rand(truth.count, 1), pi * rand(truth.count, 1));
scratches = sin(1.4 * (x .* cos(turns(grain)) + y .* sin(turns(grain))) + mottle(sides, 3));
picture = tones(grain) + 0.014 * scratches + 0.012 * mottle(sides, [0.8 4]);
picture = over(picture, 0.25, 0.85 * ramp(mottle(sides, 0.9), 2.6, 3.2));
picture = over(picture, 0.2 + 0.04 * mottle(sides, 3), ramp(gap + 0.3 * mottle(sides, 1.5), 4.6, 2));
imwrite(exposed(picture, 0.6, 2), fullfile(folder, 'steel.tif'));
end
