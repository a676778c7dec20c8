classdef ImageDatastore < handle
    % A collection of image files. imageDatastore makes one.
    %
    % [I, info] = read(imds)               the next image, or a cell array of ReadSize of them
    % [I, info] = readimage(imds, k)       info has Filename, FileSize and Label
    % images = readall(imds)
    % part = subset(imds, indices)
    % part = partition(imds, n, k)         part k of n; or partition(imds, 'Files', k)
    % [a, b, ...] = splitEachLabel(imds, p, ..., 'randomized', 'Include', labels, 'Exclude', labels)
    %                                      each p is a share or a count of each label's files
    %
    % Example:
    %     imwrite(zeros(4), 'dark.png');
    %     imds = imageDatastore('.');
    %     while hasdata(imds)
    %         I = read(imds);
    %     end
    properties
        Files = cell(0, 1)
        Labels = {}
        ReadSize = 1
        ReadFcn = @imread
    end
    properties (Dependent)
        Folders
    end
    properties (Access = private)
        FilesRead = 0
    end

    methods
        function imds = ImageDatastore(files, reader, read_size)
            imds.Files = files;
            imds.ReadFcn = reader;
            imds.ReadSize = read_size;
        end

        function set.Files(imds, files)
            imds.Files = reshape(cellstr(files), [], 1);
            reset(imds);
        end

        function set.Labels(imds, labels)
            if ~isempty(labels) && numel(labels) ~= numel(imds.Files)
                error('MATLAB:datastoreio:imagedatastore:labelsWrongSize', ...
                    'There are %d labels for %d files.', numel(labels), numel(imds.Files));
            end
            if ~isempty(labels)
                labels = labels(:);
            end
            imds.Labels = labels;
        end

        function set.ReadSize(imds, count)
            validateattributes(count, {'numeric'}, {'scalar', 'integer', 'positive'}, '', 'ReadSize');
            imds.ReadSize = count;
        end

        function folders = get.Folders(imds)
            folders = unique(cellfun(@fileparts, imds.Files, 'UniformOutput', false));
        end

        function tf = hasdata(imds)
            tf = imds.FilesRead < numel(imds.Files);
        end

        function reset(imds)
            imds.FilesRead = 0;
        end

        function share = progress(imds)
            share = imds.FilesRead / numel(imds.Files);
        end

        function [data, info] = read(imds)
            if ~hasdata(imds)
                error('MATLAB:datastoreio:splittabledatastore:noMoreData', ...
                    'Every image has been read. Call reset to begin again.');
            end
            indices = imds.FilesRead + 1:min(imds.FilesRead + imds.ReadSize, numel(imds.Files));
            if imds.ReadSize == 1
                [data, info] = readimage(imds, indices);
            else
                batch = subset(imds, indices);
                data = readall(batch);
                info = struct('Filename', {batch.Files}, 'FileSize', cellfun(@file_size, batch.Files), ...
                    'Label', {batch.Labels});
            end
            imds.FilesRead = indices(end);
        end

        function [I, info] = readimage(imds, index)
            validateattributes(index, {'numeric'}, {'scalar', 'integer', 'positive', '<=', numel(imds.Files)}, ...
                '', 'The index');
            one = subset(imds, index);
            I = imds.ReadFcn(one.Files{1});
            info = struct('Filename', one.Files, 'FileSize', file_size(one.Files{1}), 'Label', {one.Labels});
        end

        function images = readall(imds)
            images = cellfun(imds.ReadFcn, imds.Files, 'UniformOutput', false);
        end

        function I = preview(imds)
            I = readimage(imds, 1);
        end

        function part = subset(imds, indices)
            part = matlab.io.datastore.ImageDatastore(imds.Files(indices), imds.ReadFcn, imds.ReadSize);
            if ~isempty(imds.Labels)
                part.Labels = imds.Labels(indices);
            end
        end

        function twin = copy(imds)
            twin = subset(imds, 1:numel(imds.Files));
            twin.FilesRead = imds.FilesRead;
        end

        function mixed = shuffle(imds)
            mixed = subset(imds, randperm(numel(imds.Files)));
        end

        function count = numpartitions(imds)
            count = numel(imds.Files);
        end

        function part = partition(imds, count, index)
            if isnumeric(count)
                validateattributes(index, {'numeric'}, {'scalar', 'integer', 'positive', '<=', count}, '', 'The index');
                index = floor((0:numel(imds.Files) - 1) * count / numel(imds.Files)) == index - 1;
            elseif ~isempty(validatestring(count, {'Files'})) && ~isnumeric(index)
                index = strcmp(imds.Files, index);
            end
            part = subset(imds, index);
        end

        function counts = countEachLabel(imds)
            [labels, ~, groups] = unique(labels_of(imds));
            counts = table(labels(:), accumarray(groups(:), 1), 'VariableNames', {'Label', 'Count'});
        end

        function varargout = splitEachLabel(imds, varargin)
            shares = [varargin{1:find([~cellfun(@isnumeric, varargin), true], 1) - 1}];
            validateattributes(shares, {'numeric'}, {'nonempty', 'positive'}, '', 'The shares');
            words = varargin(numel(shares) + 1:end);
            is_random = mod(numel(words), 2) == 1 && ~isempty(validatestring(words{1}, {'randomized'}));
            labels = string(labels_of(imds));
            options = named_options(words(1 + is_random:end), 'Include', labels, 'Exclude', {});
            parts = cell(1, numel(shares) + 1);
            for label = reshape(setdiff(string(options.Include), string(options.Exclude)), 1, [])
                members = find(labels == label);
                if is_random
                    members = members(randperm(numel(members)));
                end
                ends = cumsum(shares);
                if all(shares < 1)
                    ends = round(ends * numel(members));
                end
                if ends(end) > numel(members)
                    error('MATLAB:datastoreio:imagedatastore:tooFewFiles', ...
                        'The label %s has only %d files.', label, numel(members));
                end
                edges = [0, ends, numel(members)];
                for k = 1:numel(parts)
                    parts{k} = [parts{k}; reshape(members(edges(k) + 1:edges(k + 1)), [], 1)];
                end
            end
            varargout = cellfun(@(indices) subset(imds, sort(indices)), parts, 'UniformOutput', false);
        end
    end
end

function labels = labels_of(imds)
labels = imds.Labels;
if isempty(labels)
    error('MATLAB:datastoreio:imagedatastore:noLabels', 'The files have no labels. Give ''LabelSource'', ''foldernames''.');
end
end

function bytes = file_size(filename)
% dir would not find a sample image.
file = fopen(filename);
fseek(file, 0, 'eof');
bytes = ftell(file);
fclose(file);
end
