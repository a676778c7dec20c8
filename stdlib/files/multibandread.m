function X = multibandread(filename, dims, precision, offset, interleave, byteorder, varargin)
% Read a raw file of image bands.
%
% X = multibandread(filename, [rows columns bands], precision, offset, interleave, byteorder)
% X = multibandread(..., {dim, 'Direct', indices}, {dim, 'Range', [first step last]})
%
% precision is as for fread, such as 'uint16' for doubles or 'uint8=>uint8'. offset is the bytes before the
% data. interleave is 'bsq' (by band), 'bil' (by line) or 'bip' (by pixel). byteorder is 'ieee-le' or
% 'ieee-be'. Each subset picks from one dim: 'Row', 'Column' or 'Band'.
%
% Example:
%     multibandwrite(uint8(ones(2, 3, 4)), 'scene.bil', 'bil');
%     X = multibandread('scene.bil', [2 3 4], 'uint8', 0, 'bil', 'ieee-le', {'Band', 'Direct', 2})
narginchk(6, 9);
validateattributes(dims, {'numeric'}, {'numel', 3, 'integer', 'positive'}, '', 'The size');
dims = double(dims(:).');
order = band_order(interleave);
wanted = subsets(dims, varargin);
[file, cause] = fopen(filename, 'r', byteorder);
if file < 0
    error('MATLAB:multibandread:fileOpen', 'Cannot open ''%s'': %s', filename, cause);
end
closer = onCleanup(@() fclose(file));

% One slab is read at a time, so that a subset of a huge file fits in memory.
slab = dims(order(1:2));
picks = wanted(order);
slabs = cell(1, numel(picks{3}));
is_there = fseek(file, offset, 'bof') == 0;
for index = 1:max(picks{3})
    [data, count] = fread(file, slab, precision);
    if ~is_there || count < prod(slab)
        error('MATLAB:multibandread:badFileSize', '''%s'' is too short for %dx%dx%d values of %s after %d bytes.', ...
            filename, dims, precision, offset);
    end
    slabs(picks{3} == index) = {data(picks{1}, picks{2})};
end
X = ipermute(cat(3, slabs{:}), order);
end

function wanted = subsets(dims, given)
names = {'Row', 'Column', 'Band'};
wanted = {1:dims(1), 1:dims(2), 1:dims(3)};
for k = 1:numel(given)
    subset = given{k};
    validateattributes(subset, {'cell'}, {'vector'}, '', 'A subset');
    dim = find(strcmp(validatestring(subset{1}, names), names));
    indices = subset{end};
    if numel(subset) > 2 && strcmp(validatestring(subset{2}, {'Direct', 'Range'}), 'Range')
        step = 1;
        if numel(indices) > 2
            step = indices(2);
        end
        indices = indices(1):step:indices(end);
    end
    validateattributes(indices, {'numeric'}, {'nonempty', 'integer', 'positive', '<=', dims(dim)}, '', ...
        ['The subset of each ' lower(names{dim})]);
    wanted{dim} = indices;
end
end
