function result = bwpropfilt(BW, varargin)
% Keep the objects of a binary image by one of the measures of regionprops.
%
% BW2 = bwpropfilt(BW, property, [least most])
% BW2 = bwpropfilt(BW, property, n, keep)     the n 'largest' (the default) or 'smallest'
% BW2 = bwpropfilt(BW, I, property, ...)      for a measure of the values of I
% BW2 = bwpropfilt(..., conn)
% CC2 = bwpropfilt(CC, ...)                   filters the result of bwconncomp
%
% Example:
%     BW2 = bwpropfilt(logical([1 0 1 1 1 0 1 1]), 'MajorAxisLength', 1)
narginchk(3, 6);
image = varargin(1:double(~is_text_scalar(varargin{1})));
varargin(1:numel(image)) = [];
if numel(varargin) < 2
    error('MATLAB:minrhs', 'Not enough input arguments: the range or the number of objects is missing.');
end
property = validatestring(varargin{1}, {'Area', 'Circularity', 'ConvexArea', 'Eccentricity', 'EquivDiameter', 'EulerNumber', ...
    'Extent', 'FilledArea', 'MajorAxisLength', 'MaxIntensity', 'MeanIntensity', 'MinIntensity', 'MinorAxisLength', ...
    'Orientation', 'Perimeter', 'PerimeterOld', 'Solidity'}, '', 'The property');
[wanted, rest] = deal(varargin{2}, varargin(3:end));
direction = 'descend';
if ~isempty(rest) && is_text_scalar(rest{1})
    if strcmp(validatestring(rest{1}, {'largest', 'smallest'}, '', 'keep'), 'smallest')
        direction = 'ascend';
    end
    rest(1) = [];
end
result = BW;
if ~isstruct(BW)
    validateattributes(BW, {'logical'}, {'2d'}, '', 'BW');
    result = bwconncomp(BW, rest{:});
elseif ~isempty(rest)
    error('MATLAB:TooManyInputs', 'The objects of CC already have their connectivity.');
end
stats = regionprops(result, image{:}, property);
values = double([stats.(property)]);
if isscalar(wanted)
    validateattributes(wanted, {'numeric'}, {'integer', 'positive'}, '', 'n');
    [values, order] = sort(values, direction);
    if wanted < numel(values) && values(wanted) == values(wanted + 1)
        warning('images:bwfilt:tie', 'Several objects tie for place %d; the first of them are kept.', wanted);
    end
    kept = sort(order(1:min(wanted, end)));
else
    validateattributes(wanted, {'numeric'}, {'real', 'numel', 2, 'nondecreasing'}, '', 'The range');
    kept = find(values >= wanted(1) & values <= wanted(2));
end
result.PixelIdxList = result.PixelIdxList(1, kept);
result.NumObjects = numel(kept);
if ~isstruct(BW)
    result = labelmatrix(result) > 0;
end
end
