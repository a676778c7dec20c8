function [N, centre, scale] = normalize(A, varargin)
% Centre and scale data, leaving out NaN.
%
% [N, centre, scale] = normalize(A)       z-scores; N is (A - centre) ./ scale
% ... = normalize(A, dim)
% ... = normalize(..., method, type)      the type is optional
%
% 'zscore'      'std' or 'robust'
% 'norm'        p, which is 2 by default
% 'range'       [low high], which is [0 1] by default
% 'center'      'mean', 'median' or numbers; may be given together with 'scale'
% 'scale'       'std', 'mad', 'first', 'iqr' or numbers
% 'medianiqr'
%
% Example:
%     N = normalize([2 4 9], 'range')
validateattributes(A, {'float'}, {}, '', 'A');
dim = default_dimension(A);
if ~isempty(varargin) && isnumeric(varargin{1})
    dim = varargin{1};
    varargin(1) = [];
end
if isempty(varargin)
    varargin = {'zscore'};
end
methods = {'zscore', 'norm', 'range', 'center', 'scale', 'medianiqr'};
[centre, scale] = deal(0, 1);
while ~isempty(varargin)
    method = validatestring(varargin{1}, methods, '', 'The method');
    has_type = numel(varargin) > 1 && ~any(strcmpi(varargin{2}, methods));
    type = varargin(2:1 + has_type);
    varargin(1:1 + has_type) = [];
    switch method
        case 'zscore'
            if has_type && strcmp(validatestring(type{1}, {'std', 'robust'}), 'robust')
                [centre, scale] = deal(centre_of(A, dim, 'median'), scale_of(A, dim, 'mad'));
            else
                [centre, scale] = deal(centre_of(A, dim), scale_of(A, dim));
            end
        case 'norm'
            present = A;
            present(isnan(A)) = 0;
            type{end + 1} = 2;
            scale = vecnorm(present, type{1}, dim);
        case 'range'
            type{end + 1} = [0 1];
            validateattributes(type{1}, {'numeric'}, {'numel', 2, 'increasing'}, '', 'The range');
            [low, high] = bounds(A, dim);
            scale = (high - low + (high == low)) / diff(type{1});
            centre = low - type{1}(1) * scale;
        case 'center'
            centre = centre_of(A, dim, type{:});
        case 'scale'
            scale = scale_of(A, dim, type{:});
        case 'medianiqr'
            [centre, scale] = deal(centre_of(A, dim, 'median'), scale_of(A, dim, 'iqr'));
    end
end
N = (A - centre) ./ scale;
end

function centre = centre_of(A, dim, type)
if nargin > 2 && isnumeric(type)
    centre = type;
elseif nargin > 2 && strcmp(validatestring(type, {'mean', 'median'}), 'median')
    centre = median(A, dim, 'omitnan');
else
    centre = mean(A, dim, 'omitnan');
end
end

function scale = scale_of(A, dim, type)
if nargin < 3
    type = 'std';
elseif isnumeric(type)
    scale = type;
    return
end
[columns, restore] = as_columns(A, dim);
switch validatestring(type, {'std', 'mad', 'first', 'iqr'})
    case 'std'
        scale = std(columns, 0, 1, 'omitnan');
    case 'mad'
        scale = median(abs(columns - median(columns, 1, 'omitnan')), 1, 'omitnan');
    case 'first'
        scale = columns(1, :);
    case 'iqr'
        scale = diff(column_quantiles(columns, [0.25 0.75]));
end
scale = restore(scale);
end
