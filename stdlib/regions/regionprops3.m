function stats = regionprops3(regions, varargin)
% Measure the regions of a volume.
%
% T = regionprops3(BW, properties...)     a table with a row for each object; also of labels, or the result of bwconncomp
% T = regionprops3(BW, V, properties...)  also measures the values of V
%
% The properties are names, a cell of names, 'all', or 'basic' (the default: Volume, Centroid and BoundingBox).
%
% BoundingBox, Centroid, ConvexHull, ConvexImage, ConvexVolume, EigenValues, EigenVectors, EquivDiameter, Extent,
% Image, Orientation, PrincipalAxisLength, Solidity, SubarrayIdx, SurfaceArea, Volume, VoxelIdxList, VoxelList.
% With V: MaxIntensity, MeanIntensity, MinIntensity, VoxelValues, WeightedCentroid.
%
% Example:
%     T = regionprops3(true(2, 3, 4), 'Volume', 'PrincipalAxisLength')
of_shape = {'Volume', 'Centroid', 'BoundingBox', 'SubarrayIdx', 'Image', 'EquivDiameter', 'Extent', 'VoxelIdxList', ...
    'VoxelList', 'PrincipalAxisLength', 'Orientation', 'EigenVectors', 'EigenValues', 'ConvexHull', 'ConvexImage', ...
    'ConvexVolume', 'Solidity', 'SurfaceArea'};
of_values = {'VoxelValues', 'WeightedCentroid', 'MeanIntensity', 'MinIntensity', 'MaxIntensity'};
in_cells = {'Image', 'VoxelIdxList', 'VoxelList', 'EigenVectors', 'EigenValues', 'ConvexHull', 'ConvexImage', 'VoxelValues'};
volume = varargin(1:double(~isempty(varargin) && (isnumeric(varargin{1}) || islogical(varargin{1}))));
words = cellfun(@(words) reshape(cellstr(words), 1, []), varargin(numel(volume) + 1:end), 'UniformOutput', false);
words = cellfun(@(word) validatestring(word, [of_shape, of_values, {'all', 'basic'}], '', 'A property'), [{}, words{:}], 'UniformOutput', false);
if isempty(volume) && any(ismember(words, of_values))
    error('images:regionprops3:needsGrayscaleImage', 'A measure of intensity needs the volume V, given after the regions.');
elseif isempty(words) || ismember('basic', words)
    words = [words, of_shape(1:3)];
end
names = [of_shape, of_values(1:end * numel(volume))];
names = names(ismember(names, words) | ismember('all', words));

sources = [{'Area', 'Centroid', 'SubarrayIdx', 'Image', 'PixelIdxList', 'PixelList'}, strrep(intersect(names, of_values), 'Voxel', 'Pixel')];
objects = regionprops(regions, volume{:}, sources);
columns = cell(numel(objects), numel(names));
for k = 1:numel(objects)
    measures = measured(objects(k), names);
    columns(k, :) = cellfun(@(name) measures.(name), names, 'UniformOutput', false);
end
columns = num2cell(columns, 1);
for k = find(~ismember(names, in_cells))
    if ~any(cellfun(@isempty, columns{k}))
        columns{k} = vertcat(columns{k}{:});
    end
end
stats = table(columns{:}, 'VariableNames', names);
end

function m = measured(m, names)
if numel(m.Centroid) > 3
    error('images:regionprops3:tooManyDimensions', 'The regions must have at most three dimensions.');
elseif numel(m.Centroid) == 2
    [m.Centroid(3), m.SubarrayIdx{3}, m.PixelList(:, 3)] = deal(1);
    if isfield(m, 'WeightedCentroid')
        m.WeightedCentroid(3) = 1;
    end
end
[m.Volume, m.VoxelIdxList, m.VoxelList] = deal(m.Area, m.PixelIdxList, m.PixelList);
if isfield(m, 'PixelValues')
    m.VoxelValues = m.PixelValues;
end
corner = [0 0 0];
if m.Volume > 0
    corner = min(m.VoxelList, [], 1) - 1;
end
m.BoundingBox = [corner + 0.5, size(m.Image, [2 1 3])];
m.EquivDiameter = (6 * m.Volume / pi)^(1 / 3);
m.Extent = m.Volume / numel(m.Image);
if any(ismember(names, {'PrincipalAxisLength', 'Orientation', 'EigenVectors', 'EigenValues'}))
    m = with_ellipsoid(m);
end
if any(startsWith(names, {'Convex', 'Solidity'}))
    [corners, m.ConvexImage] = voxel_hull(m.Image);
    m.ConvexHull = corners(:, [2 1 3]) + corner;
    m.ConvexVolume = nnz(m.ConvexImage);
    m.Solidity = m.Volume / m.ConvexVolume;
end
if ismember('SurfaceArea', names)
    m.SurfaceArea = surface_area(m.Image);
end
end

function m = with_ellipsoid(m)
% The axes are in the order of the subscripts, and each voxel is a unit cube.
offsets = m.VoxelList(:, [2 1 3]) - m.Centroid([2 1 3]);
[vectors, values] = eig((offsets' * offsets + m.Volume * eye(3) / 12) / max(m.Volume, 1));
[m.EigenValues, order] = sort(diag(values), 'descend');
vectors = vectors(:, order);
vectors(:, 1:2) = vectors(:, 1:2) .* (1 - 2 * (diag(vectors(1:2, 1:2))' < 0));
vectors(:, 3) = cross(vectors(:, 1), vectors(:, 2));
m.EigenVectors = vectors;
m.PrincipalAxisLength = 4 * sqrt(m.EigenValues');
m.Orientation = atan2d([vectors(2, 1), -vectors(3, 1), vectors(3, 2)], [vectors(1, 1), norm(vectors(1:2, 1)), vectors(3, 3)]);
end

function area = surface_area(V)
% Crofton's formula over 13 directions, each weighted by its share of the sphere: Lehmann and Legland,
% "Efficient N-dimensional surface estimation using Crofton formula and run-length encoding", 2012.
shares = 2 * [0.04577789120476, 0.03698062787608, 0.03519563978232];
V = padarray(V, [1 1 1]);
[i, j, k] = ndgrid(-1:1);
area = 0;
for step = [i(1:13); j(1:13); k(1:13)]
    area = area + 4 * shares(nnz(step)) * nnz(V & ~circshift(V, step')) / norm(step);
end
end
