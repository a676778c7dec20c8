function sample_spine(folder)
% A radiograph of the lower spine from the front; indexed, with the map bone.
sides = [367 490];
[x, y] = meshgrid(1:sides(2), 1:sides(1));
middle = @(row) 245 + 11 * sin(row / 75);
flesh = sqrt(max(1 - ((x - 245) ./ (186 - 20 * sin(y / 115))) .^ 2, 0));
density = flesh .* (0.3 + 0.02 * mottle(sides, [8 25]) - 0.09 * ramp(mottle(sides, [6 14]), 0.9, 1.9)) + 0.1 * exp(-(x - middle(y)) .^ 2 / 2600);
bone_of = @(cover) 0.13 * cover + 0.26 * max(cover - soften(cover, 2.2), 0);
bones = zeros(sides);
for k = 0:7
    row = 4 + 37 * k + 0.9 * k ^ 2;
    [centre, wide, high] = deal([middle(row), row], 27 + 1.6 * k, 15 + 0.8 * k);
    at = @(points) centre + points .* [wide high] * [1, -0.14 * cos(row / 75); 0.14 * cos(row / 75), 1];
    bones = bones + 1.6 * bone_of(outline(sides, rounded(at([-1.15 -1.05; -1 -1; 1 -1; 1.15 -1.05; 0.78 0; 1.15 1.05; 1 1; -1 1; -1.15 1.05; -0.78 0]), true)));
    bones = bones + bone_of(oval(sides, at([0 0.65]), [4.5 12]));
    for side = [-1 1]
        bones = bones + 0.9 * (oval(sides, at([0.6 * side, -0.3]), [6.5 8]) - oval(sides, at([0.6 * side, -0.3]), [4 5.5])) * 0.13;
        if k < 3
            bones = bones + 0.6 * bone_of(stroke(sides, rounded(at([side -0.3]) + [0 0; 55 4; 115 42; 132 - 12 * k, 92] .* [side 1], false), [5 7 4]));
        else
            bones = bones + 0.55 * bone_of(stroke(sides, at([0.9 * side, -0.2; 1.75 * side, -0.35]), [6 4]));
        end
    end
end
for side = [-1 1]
    bones = bones + 1.1 * bone_of(outline(sides, rounded([236 0] + [36 390; 44 318; 104 276; 158 296; 164 350; 130 400] .* [side 1], true)));
end
bones = bones + bone_of(oval(sides, [235 368], [62 36]));
picture = 0.03 + density + bones .* (1 + 0.09 * mottle(sides, [0.8 2]));
imwrite(exposed(picture, 1, 2) / 4, bone(64), fullfile(folder, 'spine.tif'));
end
