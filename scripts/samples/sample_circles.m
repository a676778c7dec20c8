function sample_circles(folder)
% Overlapping discs in two rings and a tail, with holes between them.
ring = @(centre, radius, degrees) centre + radius * [cosd(degrees'), sind(degrees')];
centres = [ring([72 66], 28, 10:72:359); ring([150 130], 32, 35:60:359); 115 88; 184 181; 178 213; 207 224; 95 143; 66 158];
BW = false(256);
for centre = centres'
    BW = BW | oval([256 256], centre, [19 19]) > 0.5;
end
imwrite(BW, fullfile(folder, 'circles.png'));
end
