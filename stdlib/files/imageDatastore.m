function imds = imageDatastore(location, varargin)
% A collection of image files, which are read when they are asked for.
%
% imds = imageDatastore(location)      a folder, a file or a name with wildcards, or a list of those
% imds = imageDatastore(location, name, value)
%
% Options:
%     'IncludeSubfolders'    false
%     'FileExtensions'       those of imformats, unless given
%     'LabelSource'          'none', or 'foldernames' to label each file by its folder
%     'Labels', 'ReadFcn', 'ReadSize'
%
% Its methods are read, readimage, readall, preview, hasdata, reset, progress, subset, shuffle, partition,
% numpartitions, countEachLabel, splitEachLabel and copy.
%
% Example:
%     imwrite(zeros(4), 'dark.png');
%     imds = imageDatastore('.');
%     I = readimage(imds, 1);
formats = imformats();
options = named_options(varargin, 'IncludeSubfolders', false, 'FileExtensions', [], 'LabelSource', 'none', ...
    'Labels', {}, 'ReadFcn', @imread, 'ReadSize', 1);
extensions = strcat('.', [formats.ext]);
if ~isnumeric(options.FileExtensions)
    extensions = cellstr(options.FileExtensions);
end
files = cell(0, 1);
for place = reshape(cellstr(location), 1, [])
    found = files_in(place{1}, options.IncludeSubfolders);
    [~, ~, ends] = cellfun(@fileparts, found, 'UniformOutput', false);
    % A file that is named outright counts whatever its extension.
    if ~(isfile(place{1}) && isnumeric(options.FileExtensions))
        found = found(ismember(lower(ends), lower(extensions)));
    end
    if isempty(found)
        error('MATLAB:datastoreio:pathlookup:fileNotFound', 'There are no image files in ''%s''.', place{1});
    end
    files = [files; found];
end

imds = matlab.io.datastore.ImageDatastore(files, options.ReadFcn, options.ReadSize);
if strcmp(validatestring(options.LabelSource, {'none', 'foldernames'}), 'foldernames')
    imds.Labels = string(regexprep(files, '^.*?([^/\\]*)[/\\][^/\\]*$', '$1'));
else
    imds.Labels = options.Labels;
end
end

function files = files_in(place, is_deep)
if ~isfile(place) && exist(place, 'file') == 2
    files = {which(place)};
    return
end
entries = dir(place);
entries = entries(~startsWith({entries.name}, '.'));
paths = arrayfun(@(entry) fullfile(entry.folder, entry.name), entries(:), 'UniformOutput', false);
is_folder = logical([entries.isdir]);
files = reshape(paths(~is_folder), [], 1);
if is_deep
    for folder = reshape(paths(is_folder), 1, [])
        files = [files; files_in(folder{1}, true)];
    end
end
end
