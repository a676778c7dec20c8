function sheet = tiled_frames(images, map, options)
% Several images laid out row by row as one, with the options of montage.
frames = frames_of(images, map);
if ~isempty(options.Indices)
    frames = frames(options.Indices);
end
if isempty(frames)
    error('images:montage:empty', 'There are no images to show.');
end
frames = in_one_class(frames, ~isempty(options.BackgroundColor));
sides = max(cell2mat(cellfun(@(frame) size(frame, 1:2), frames(:), 'UniformOutput', false)), [], 1);
if ~isempty(options.ThumbnailSize)
    scale = min(options.ThumbnailSize ./ sides);
    sides = round(sides * scale);
    sides(~isnan(options.ThumbnailSize)) = options.ThumbnailSize(~isnan(options.ThumbnailSize));
end
grid = grid_for(numel(frames), sides, options.Size);
border = options.BorderSize .* [1 1];
pitch = sides + 2 * border;
sheet = zeros([grid .* pitch, size(frames{1}, 3)], 'like', frames{1});
if ~isempty(options.BackgroundColor)
    sheet = sheet + reshape(parsecolor(options.BackgroundColor), 1, 1, 3);
end
for k = 1:min(numel(frames), prod(grid))
    frame = frames{k};
    fitted = max(round(size(frame, 1:2) * min(sides ./ size(frame, 1:2))), 1);
    if ~isequal(fitted, size(frame, 1:2))
        frame = imresize(frame, fitted, options.Interpolation);
    end
    corner = [floor((k - 1) / grid(2)), mod(k - 1, grid(2))] .* pitch + border + floor((sides - fitted) / 2);
    sheet(corner(1) + (1:fitted(1)), corner(2) + (1:fitted(2)), :) = frame;
end
end

function frames = frames_of(images, map)
if isobject(images)
    images = images.Files;
end
if isnumeric(images) || islogical(images)
    frames = num2cell(images, 1:2 + (ndims(images) > 3 || size(images, 3) == 3 && isempty(map)));
elseif iscell(images)
    frames = images;
else
    frames = cellstr(images);
end
for k = 1:numel(frames)
    own_map = map;
    if is_text_scalar(frames{k})
        [frames{k}, own_map] = imread(frames{k});
    end
    if ~isempty(own_map)
        frames{k} = ind2rgb(frames{k}, own_map);
    end
end
end

function frames = in_one_class(frames, needs_color)
if needs_color || numel(unique(cellfun('size', frames, 3))) > 1
    frames = cellfun(@true_color, frames, 'UniformOutput', false);
elseif numel(unique(cellfun(@class, frames, 'UniformOutput', false))) > 1
    frames = cellfun(@im2double, frames, 'UniformOutput', false);
end
end

function grid = grid_for(count, sides, grid)
% Whatever is left open makes the whole as square as it can be.
if isempty(grid) || all(isnan(grid))
    grid = [NaN, min(count, ceil(sqrt(count * sides(1) / sides(2))))];
end
grid(isnan(grid)) = ceil(count / max(grid));
end
