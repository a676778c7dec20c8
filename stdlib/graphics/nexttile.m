function out = nexttile(varargin)
% Make an axes in the next free tile of the figure's layout, or return to one.
%
% nexttile
% nexttile(k)          in tile k, counted along rows
% nexttile([r c])      spanning r rows and c columns
% nexttile(k, [r c])
% nexttile(t, ...)
% ax = nexttile(...)
%
% Example:
%     nexttile, imshow(eye(8))
%     nexttile, plot(1:3)
[t, args] = take_parent(varargin, 'tiledlayout');
if isempty(t)
    t = findobj(gcf, '-depth', 1, 'Type', 'tiledlayout');
end
if isempty(t)
    t = tiledlayout('flow');
end
f = get(t, 'Parent');
[first, span] = deal([args{cellfun(@numel, args) == 1}], [args{cellfun(@numel, args) == 2}]);
validateattributes([first, span], {'numeric'}, {'positive', 'integer'}, '', 'The tile');
taken = findobj(f, '-depth', 1, 'Type', 'axes', '-not', 'Tile', []);
tiles = reshape(cell2mat(get(taken, {'Tile'})), [], 3);
ax = taken(ismember(tiles(:, 1), first) & (isempty(span) || isscalar(first) && ismember([first span], tiles, 'rows')));
if isempty(ax)
    span = [span, ones(1, 2 - numel(span))];
    grid = grown_grid(t, max([first, sum(prod(tiles(:, 2:3), 2)) + prod(span)]));
    covered = arrayfun(@(k) cells_of(tiles(k, :), grid), 1:size(tiles, 1), 'UniformOutput', false);
    fits = @(k) mod(k - 1, grid(2)) + span(2) <= grid(2) && max(cells_of([k span], grid)) <= prod(grid);
    if isempty(first)
        first = find(arrayfun(@(k) fits(k) && ~any(ismember(cells_of([k span], grid), [covered{:}])), 1:prod(grid)), 1);
    end
    if isempty(first) || ~fits(first)
        error('MATLAB:nexttile:noRoom', 'The layout of %d by %d has no room for this tile.', grid);
    end
    delete(taken(cellfun(@(own) any(ismember(own, cells_of([first span], grid))), covered)));
    ax = newgraphics('axes', f, 'Tile', [first span]);
end
set(ancestor(f, 'figure'), 'CurrentAxes', ax);
if nargout > 0
    out = ax;
end
end

function grid = grown_grid(t, count)
% A layout without a fixed size takes one that holds COUNT tiles.
switch get(t, 'TileArrangement')
    case 'fixed'
        grid = get(t, 'GridSize');
    case 'vertical'
        grid = [count 1];
    case 'horizontal'
        grid = [1 count];
    otherwise
        grid = [ceil(count / ceil(sqrt(count))), ceil(sqrt(count))];
end
set(t, 'GridSize', grid);
end

function cells = cells_of(tile, grid)
cells = reshape(tile(1) + (0:tile(2) - 1)' * grid(2) + (0:tile(3) - 1), 1, []);
end
