function truth = sample_rice(folder)
% 101 grains, three of them touching another, under a light that fades downward.
sides = [256 256];
[x, y] = meshgrid(1:256);
[grains, body, clumps] = deal(zeros(sides));
count = 0;
while count < 101
    [centre, radii, turn] = deal(3 + 250 * rand(1, 2), [12.5 + 2.5 * rand, 4.1 + 0.8 * rand], 180 * rand);
    if clumps(round(centre(2)), round(centre(1))) > 0
        continue
    end
    [cover, dome] = oval(sides, centre, radii, turn);
    neighbours = unique(nonzeros(clumps(oval(sides, centre, radii + 3, turn) > 0)));
    overlap = nnz(clumps(cover > 0.5));
    if count < 98 && isempty(neighbours)
        clumps(cover > 0.5) = count + 1;
    elseif count >= 98 && isscalar(neighbours) && overlap >= 6 && overlap < 20
        clumps(cover > 0.5) = neighbours;
    else
        continue
    end
    count = count + 1;
    [grains, body] = deal(max(grains, cover), max(body, (0.9 + 0.1 * rand) * dome .^ 0.3));
end
light = 0.37 + 0.11 * exp(-((x - 125) .^ 2 / 14000 + (y - 95) .^ 2 / 7000)) - 0.21 * ramp(y, 120, 275);
picture = light + 0.008 * mottle(sides, [0.8 2]) + grains .* (0.23 + 0.1 * body + 0.02 * lit(3 * body, [-1 -1 1]));
I = exposed(picture, 0.6, 3.5);
imwrite(I, fullfile(folder, 'rice.png'));
imwrite(I, fullfile(folder, 'rice.tif'));
truth.areas = accumarray(nonzeros(clumps), 1);
truth.mask = clumps > 0;
end
