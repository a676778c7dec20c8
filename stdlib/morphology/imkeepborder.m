function J = imkeepborder(I, varargin)
% Keep only the objects, or the bright structures, that touch the border.
%
% J = imkeepborder(I)
% J = imkeepborder(I, 'Connectivity', conn, 'Borders', borders)   as for imclearborder
%
% Example:
%     J = imkeepborder(logical([1 0 0 0; 0 0 1 0; 0 0 0 0]))
validateattributes(I, {'numeric', 'logical'}, {'real'}, '', 'I');
if ~isempty(varargin) && ~is_text_scalar(varargin{1})
    varargin = [{'Connectivity'}, varargin];
end
options = named_options(varargin, 'Connectivity', conndef(ndims(I), 'maximal'), 'Borders', []);
border = bwperim(true(size(I)), options.Connectivity);
if ~isempty(options.Borders)
    border = border & chosen_sides(size(I), options.Borders);
end
marker = I;
marker(~border) = min(I(:));
J = imreconstruct(marker, I, options.Connectivity);
end

function sides = chosen_sides(shape, borders)
if ~islogical(borders) && ~isnumeric(borders)
    names = {'top', 'left', 'bottom', 'right'};
    chosen = cellfun(@(word) validatestring(word, names, '', 'A border'), cellstr(borders), 'UniformOutput', false);
    borders = [reshape(ismember(names, chosen), 2, 2); false(numel(shape) - 2, 2)];
end
validateattributes(borders, {'logical', 'numeric'}, {'size', [numel(shape), 2]}, '', 'Borders');
sides = false(shape);
for axis = 1:numel(shape)
    places = reshape(1:shape(axis), [ones(1, axis - 1), shape(axis), 1]);
    sides = sides | (borders(axis, 1) & places == 1) | (borders(axis, 2) & places == shape(axis));
end
end
