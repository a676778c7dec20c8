function multibandwrite(data, filename, interleave, varargin)
% Write image bands to a raw file.
%
% multibandwrite(data, filename, interleave)                   'bsq' (by band), 'bil' (by line) or 'bip' (by pixel)
% multibandwrite(data, filename, interleave, start, dims)      a part that begins at [row column band] of a larger image
% multibandwrite(..., name, value)
%
% Options:
%     'precision'    the class that is stored; that of the data unless given
%     'offset'       the bytes before the data, which are kept if the file exists
%     'machfmt'      'ieee-le' or 'ieee-be'
%     'fillvalue'    what a new file holds outside the part; 0 unless given
%
% Example:
%     multibandwrite(uint8(ones(2, 3, 4)), 'scene.bil', 'bil');
validateattributes(data, {'numeric', 'logical'}, {'real', '3d', 'nonempty'}, '', 'data');
if islogical(data)
    data = uint8(data);
end
part = size(data, 1:3);
[start, dims] = deal([1 1 1], part);
if numel(varargin) >= 2 && isnumeric(varargin{1})
    [start, dims] = deal(varargin{1:2});
    varargin(1:2) = [];
    validateattributes(start, {'numeric'}, {'size', [1 3], 'integer', 'positive'}, '', 'start');
    validateattributes(dims - start - part + 1, {'numeric'}, {'nonnegative'}, '', 'The room left around the part');
end
options = named_options(varargin, 'precision', class(data), 'offset', 0, 'machfmt', 'ieee-le', 'fillvalue', 0);
stored = regexprep(char(options.precision), {'^float(32)?$', '^float64$', '^uchar$'}, {'single', 'double', 'uint8'});
is_big = any(strcmp(validatestring(options.machfmt, {'ieee-le', 'l', 'native', 'ieee-be', 'b'}), {'ieee-be', 'b'}));
order = band_order(interleave);

width = numel(typecast(zeros(1, stored), 'uint8'));
bytes = [zeros(options.offset, 1, 'uint8'); repmat(as_bytes(options.fillvalue, stored, is_big), prod(dims), 1)];
is_whole = isequal(dims, part);
if isfile(filename) && (options.offset > 0 || ~is_whole)
    file = fopen(filename);
    old = fread(file, options.offset + ~is_whole * width * prod(dims), '*uint8');
    fclose(file);
    bytes(1:numel(old)) = old;
end
body = reshape(bytes(options.offset + 1:end), [width, dims(order)]);
places = arrayfun(@(dim) start(dim) + (0:part(dim) - 1), order, 'UniformOutput', false);
body(:, places{:}) = reshape(as_bytes(permute(data, order), stored, is_big), [width, part(order)]);
writewhole(filename, [bytes(1:options.offset, 1); body(:)], false);
end

function bytes = as_bytes(values, stored, is_big)
values = cast(values(:), stored);
bytes = reshape(typecast(values, 'uint8'), [], numel(values));
if is_big
    bytes = bytes(end:-1:1, :);
end
bytes = bytes(:);
end
