classdef Tiff < handle
    % A TIFF file, read or written a page at a time. It stores any numeric class, single and double too.
    %
    % t = Tiff(filename, mode)     'r' reads; 'w' or 'w8' starts a file; 'a' adds pages
    %
    % To write a page, call setTag(t, name, value) or setTag(t, tags), and write(t, A); writeDirectory(t)
    % begins the next. To read, call read(t), getTag(t, name), nextDirectory(t), setDirectory(t, k),
    % currentDirectory(t) and lastDirectory(t). Constants such as Tiff.Photometric.RGB name the tags' values.
    %
    % Example:
    %     t = Tiff('depth.tif', 'w');
    %     setTag(t, struct('ImageLength', 2, 'ImageWidth', 2, 'Photometric', Tiff.Photometric.MinIsBlack, ...
    %         'BitsPerSample', 32, 'SampleFormat', Tiff.SampleFormat.IEEEFP));
    %     write(t, single([0.5 -1; 1e6 2]));
    %     close(t);
    properties (Constant)
        Photometric = struct('MinIsWhite', 0, 'MinIsBlack', 1, 'RGB', 2, 'Palette', 3, 'Separated', 5, 'YCbCr', 6)
        Compression = struct('None', 1, 'CCITTRLE', 2, 'CCITTFax3', 3, 'CCITTFax4', 4, 'LZW', 5, 'JPEG', 7, ...
            'AdobeDeflate', 8, 'PackBits', 32773, 'Deflate', 32946)
        SampleFormat = struct('UInt', 1, 'Int', 2, 'IEEEFP', 3)
        PlanarConfiguration = struct('Chunky', 1, 'Separate', 2)
        ExtraSamples = struct('Unspecified', 0, 'AssociatedAlpha', 1, 'UnassociatedAlpha', 2)
        ResolutionUnit = struct('None', 1, 'Inch', 2, 'Centimeter', 3)
    end
    properties (SetAccess = private)
        FileName
    end
    properties (Access = private)
        Appends = false
        % What imfinfo says of a file that is read.
        Pages = []
        Page = 1
        Tags = struct()
    end

    methods
        function t = Tiff(filename, mode)
            if nargin < 2
                mode = 'r';
            end
            mode = validatestring(mode, {'r', 'w', 'w8', 'a'}, '', 'The mode');
            t.FileName = char(filename);
            t.Appends = strcmp(mode, 'a');
            if strcmp(mode, 'r')
                t.Pages = imfinfo(filename);
                t.FileName = t.Pages(1).Filename;
            end
        end

        function setTag(t, tags, value)
            if nargin > 2
                tags = struct(tags, {value});
            end
            for name = fieldnames(tags).'
                t.Tags.(name{1}) = tags.(name{1});
            end
        end

        function value = getTag(t, name)
            tags = t.Tags;
            if ~isempty(t.Pages)
                tags = coded_tags(t.Pages(t.Page));
            end
            if ~isfield(tags, name) || isempty(tags.(name))
                error('MATLAB:imagesci:Tiff:tagRetrievalFailed', 'The page has no tag %s.', name);
            end
            value = tags.(name);
        end

        function write(t, A)
            if ~isempty(t.Pages)
                error('MATLAB:imagesci:Tiff:readOnly', '''%s'' is open for reading.', t.FileName);
            end
            tags = without_implied_tags(t.Tags, A);
            pairs = [fieldnames(tags), struct2cell(tags)].';
            writetiffpage(t.FileName, A, t.Appends, pairs{:});
            t.Appends = true;
        end

        function writeDirectory(t)
            t.Tags = struct();
            t.Page = t.Page + 1;
        end

        function A = read(t)
            A = imread(t.FileName, t.Page);
        end

        function k = currentDirectory(t)
            k = t.Page;
        end

        function tf = lastDirectory(t)
            tf = t.Page >= numel(t.Pages);
        end

        function setDirectory(t, k)
            validateattributes(k, {'numeric'}, {'scalar', 'integer', 'positive', '<=', numel(t.Pages)}, '', 'The page');
            t.Page = k;
        end

        function nextDirectory(t)
            setDirectory(t, t.Page + 1);
        end

        function close(~)
            % Each page is complete once it is written, and no file stays open.
        end
    end
end

function tags = without_implied_tags(tags, A)
% The pixels settle these tags, so any that were set must agree.
bits = 1;
if ~islogical(A)
    bits = 8 * numel(typecast(zeros(1, class(A)), 'uint8'));
end
implied = struct('ImageLength', size(A, 1), 'ImageWidth', size(A, 2), 'SamplesPerPixel', size(A, 3), ...
    'BitsPerSample', bits, 'SampleFormat', 1 + startsWith(class(A), 'int') + 2 * isfloat(A), ...
    'PlanarConfiguration', Tiff.PlanarConfiguration.Chunky, 'Orientation', 1);
for name = reshape(intersect(fieldnames(implied), fieldnames(tags)), 1, [])
    if any(tags.(name{1}) ~= implied.(name{1}))
        error('MATLAB:imagesci:Tiff:tagMismatch', '%s must be %d for these pixels.', name{1}, implied.(name{1}));
    end
    tags = rmfield(tags, name{1});
end
colors = [1 3 4];
if isfield(tags, 'Photometric')
    tags.Colors = colors(tags.Photometric == [1 2 5]);
    tags = rmfield(tags, 'Photometric');
end
if ~isfield(tags, 'Colors') || isempty(tags.Colors) || tags.Colors > size(A, 3)
    error('MATLAB:imagesci:Tiff:photometric', ...
        'Set Photometric to MinIsBlack, or to RGB or Separated for an image that has enough planes.');
end
end

function tags = coded_tags(info)
% imfinfo gives words where the file has codes.
tags = info;
tags.ImageLength = info.Height;
tags.ImageWidth = info.Width;
tags.BitsPerSample = info.BitsPerSample(1);
tags.Photometric = find(strcmp(info.PhotometricInterpretation, ...
    {'WhiteIsZero', 'BlackIsZero', 'RGB', 'RGB Palette', 'Transparency Mask', 'CMYK', 'YCbCr', '', 'CIELab'})) - 1;
codes = [1 2 3 4 5 7 8 32773];
tags.Compression = codes(strcmp(info.Compression, ...
    {'Uncompressed', 'CCITT 1D', 'Group 3 Fax', 'Group 4 Fax', 'LZW', 'JPEG', 'Deflate', 'PackBits'}));
tags.PlanarConfiguration = find(strcmp(info.PlanarConfiguration, {'Chunky', 'Planar'}));
tags.ResolutionUnit = find(strcmp(info.ResolutionUnit, {'None', 'Inch', 'Centimeter'}));
tags.SampleFormat = 1;
if isfield(info, 'SampleFormat')
    tags.SampleFormat = max([1, 1 + find(strcmp(info.SampleFormat, ...
        {'Two''s complement signed integer', 'IEEE floating point'}))]);
end
end
