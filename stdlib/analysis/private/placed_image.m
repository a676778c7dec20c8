function [A, map, x, y] = placed_image(args)
% Reads I, or X and map, with or without the coordinates x and y before them.
if isempty(args) || numel(args) > 4
    error('images:validate:invalidSyntax', 'The image must be given as I, as X and map, or as x, y and one of those.');
end
has_coordinates = numel(args) > 2;
[A, map] = deal(args{1 + 2 * has_coordinates}, []);
validateattributes(A, {'numeric', 'logical'}, {}, '', 'The image');
[x, y] = deal([1 size(A, 2)], [1 size(A, 1)]);
if has_coordinates
    [x, y] = args{1:2};
end
if mod(numel(args), 2) == 0
    map = args{end};
    require_colormap(map);
end
end
