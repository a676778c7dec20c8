function J = insertMarker(I, positions, varargin)
% Draw markers into an image. The result is RGB.
%
% J = insertMarker(I, positions)            a row of x and y for each
% J = insertMarker(I, positions, marker)    'plus' or '+' (the default), 'circle' or 'o', 'x-mark' or 'x',
%                                           'star' or '*', 'square' or 's'
% J = insertMarker(..., name, value)        'MarkerColor' or 'Color' ('green'), 'Size' (from the centre; 3)
%
% Example:
%     imshow(insertMarker(imread('coins.png'), [138 38; 52 46], 'x', 'Size', 8))
[marker, options] = optional_then_named(varargin, 'plus', 'Color', 'green', 'MarkerColor', [], 'Size', 3);
validateattributes(positions, {'numeric'}, {'2d', 'ncols', 2}, '', 'The positions');
validateattributes(options.Size, {'numeric'}, {'scalar', 'integer', 'positive'}, '', 'Size');
[centres, reach] = deal(round(double(positions)), double(options.Size));
draw = @(J, shape, places) insertShape(J, shape, places, 'SmoothEdges', false, 'Color', with_defaults({options.MarkerColor}, options.Color));
crossed = @(J, a, b) draw(draw(J, 'line', [centres - reach * a, centres + reach * a]), 'line', [centres - reach * b, centres + reach * b]);
switch validatestring(marker, {'plus', '+', 'circle', 'o', 'x-mark', 'x', 'star', '*', 'square', 's'}, '', 'The marker')
    case {'plus', '+'}
        J = crossed(I, [1 0], [0 1]);
    case {'x-mark', 'x'}
        J = crossed(I, [1 1], [1 -1]);
    case {'star', '*'}
        J = crossed(crossed(I, [1 0], [0 1]), [1 1], [1 -1]);
    case {'circle', 'o'}
        J = draw(I, 'circle', [centres, repmat(reach, size(centres, 1), 1)]);
    otherwise
        J = draw(I, 'rectangle', [centres - reach, repmat(2 * reach + 1, size(centres))]);
end
end
