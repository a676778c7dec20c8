function truth = sample_pearlite(folder)
% Steel at higher power: large light islands of ferrite among finely striped colonies of pearlite.
sides = [256 256];
[x, y] = meshgrid(1:256);
colony = territories(x + 2 * mottle(sides, 6), y + 2 * mottle(sides, 6), scattered(sides, 34, 32, 2));
[turns, spacings] = deal(pi * rand(34, 1), 5 + 2 * rand(34, 1));
stripes = sin(2 * pi * (x .* cos(turns(colony)) + y .* sin(turns(colony))) ./ spacings(colony) + 0.8 * mottle(sides, 5));
truth.mask = soften(mod(colony, 4) == 0, 4) > 0.5;
picture = over(0.47 + 0.33 * tanh(2 * stripes), 0.78 + 0.012 * mottle(sides, [1 6]), truth.mask);
picture = over(picture, 0.2, ramp(abs(soften(truth.mask, 1.5) - 0.3), 0.25, 0.1));
picture = over(picture, 0.25, ramp(mottle(sides, 0.8), 3, 3.5));
imwrite(exposed(picture, 0.6, 2.5), fullfile(folder, 'pearlite.tif'));
end
