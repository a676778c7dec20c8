function [diffuse, gleam] = lit(height, light)
% How a relief looks under a distant light from [right down toward-the-viewer].
[across, down] = gradient(height);
light = light / norm(light);
steepness = sqrt(1 + across .^ 2 + down .^ 2);
facing = @(direction) max((direction(3) - across * direction(1) - down * direction(2)) ./ steepness, 0);
diffuse = facing(light);
gleam = facing((light + [0 0 1]) / norm(light + [0 0 1])) .^ 40;
end
