function I = ind2gray(X, map)
% Turn an indexed image into a grey one of the same class.
%
% I = ind2gray(X, map)
%
% Example:
%     I = ind2gray([1 2; 3 4], jet(4))
rows = map_rows(X, map);
greys = cmap2gray(map);
[~, restore] = unit_image(X([]));
I = reshape(restore(greys(rows)), size(X));
end
