function [A, map, x, y] = placed_image(args, form)
% Reads I, or X and map, with or without the coordinates x and y before them. FORM names the call that needs no mouse.
if isempty(args) || numel(args) > 4
    error('images:validate:needsMouse', 'Choosing with the mouse is not supported; give the coordinates: %s.', form);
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
