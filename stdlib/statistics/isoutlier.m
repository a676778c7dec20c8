function [tf, low, high, centre] = isoutlier(A, varargin)
% Find the elements that lie far from the others.
%
% [tf, low, high, centre] = isoutlier(A)      more than 3 scaled median deviations from the median
% ... = isoutlier(A, method)                  'median', 'mean' or 'quartiles'
% ... = isoutlier(A, 'percentiles', [low high])
% ... = isoutlier(A, method, window)          'movmedian' or 'movmean'
% ... = isoutlier(..., dim)
% ... = isoutlier(..., 'ThresholdFactor', k)  replaces the 3, or the 1.5 of 'quartiles'
%
% Example:
%     tf = isoutlier([57 59 60 100 59 58])
validateattributes(A, {'float'}, {'real'}, '', 'A');
method = 'median';
if ~isempty(varargin) && is_text_scalar(varargin{1}) && ~strncmpi(varargin{1}, 'Th', 2)
    method = validatestring(varargin{1}, {'median', 'mean', 'quartiles', 'percentiles', 'movmedian', 'movmean'}, '', 'The method');
    varargin(1) = [];
end
if any(strcmp(method, {'percentiles', 'movmedian', 'movmean'}))
    if isempty(varargin)
        error('MATLAB:isoutlier:MissingParameter', 'The method ''%s'' needs a value after it.', method);
    end
    parameter = varargin{1};
    varargin(1) = [];
end
dim = default_dimension(A);
if ~isempty(varargin) && isnumeric(varargin{1})
    dim = varargin{1};
    varargin(1) = [];
end
factor = named_options(varargin, 'ThresholdFactor', 3 - 1.5 * strcmp(method, 'quartiles')).ThresholdFactor;
[X, restore] = as_columns(A, dim);
switch method
    case {'median', 'mean'}
        [centre, spread] = centre_and_spread(X, method);
        [low, high] = deal(centre - factor * spread, centre + factor * spread);
    case {'movmedian', 'movmean'}
        reach = parameter;
        if isscalar(reach)
            reach = [floor(reach / 2), ceil(reach / 2) - 1];
        end
        [centre, spread] = deal(X);
        for k = 1:size(X, 1)
            [centre(k, :), spread(k, :)] = centre_and_spread(X(max(k - reach(1), 1):min(k + reach(2), end), :), method(4:end));
        end
        [low, high] = deal(centre - factor * spread, centre + factor * spread);
    case 'quartiles'
        q = column_quantiles(X, [0.25; 0.75]);
        [low, high, centre] = deal(q(1, :) - factor * diff(q), q(2, :) + factor * diff(q), mean(q));
    case 'percentiles'
        validateattributes(parameter, {'numeric'}, {'numel', 2, 'nondecreasing', '>=', 0, '<=', 100}, '', 'The percentiles');
        q = column_quantiles(X, parameter(:) / 100);
        [low, high, centre] = deal(q(1, :), q(2, :), mean(q));
end
[low, high, centre] = deal(restore(low), restore(high), restore(centre));
tf = A < low | A > high;
end

function [centre, spread] = centre_and_spread(X, method)
if strcmp(method, 'mean')
    [centre, spread] = deal(mean(X, 1, 'omitnan'), std(X, 0, 1, 'omitnan'));
else
    % Scaled to equal the standard deviation of normal data.
    centre = median(X, 1, 'omitnan');
    spread = median(abs(X - centre), 1, 'omitnan') / (sqrt(2) * erfinv(0.5));
end
end
