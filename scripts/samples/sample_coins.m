function sample_coins(folder)
% Ten bright coins of two sizes on dark felt. One is tarnished, so that a threshold leaves holes in it.
sides = [246 300];
picture = 0.24 + 0.02 * linspace(1, -1, 300) + 0.006 * mottle(sides, [0.7 3 15]);
% x, y, radius and brightness
coins = [52 46 24.5 0.7; 138 38 29 0.78; 226 52 29 0.72; 40 118 29 0.74; 112 104 24.5 0.55
    184 118 29 0.76; 262 122 24.5 0.69; 84 192 29 0.73; 160 200 24.5 0.71; 236 194 29 0.77];
for k = 1:10
    [cover, shade] = coin(sides, coins(k, 1:2), coins(k, 3), mod(k, 3) > 0);
    picture = over(shadowed(picture, cover, [1 2], 1.3, 0.3), max(coins(k, 4) * shade, 0.8 * coins(k, 4) - 0.05), cover);
end
imwrite(exposed(picture, 0.5, 1.2), fullfile(folder, 'coins.png'));
end
