function e = rmse(forecast, actual, varargin)
% The root mean square of the difference of two arrays.
%
% e = rmse(forecast, actual)
% e = rmse(forecast, actual, dim)     dim may be a list, or 'all'
% e = rmse(..., nanflag)              'includenan' or 'omitnan'
% e = rmse(..., 'Weights', w)
%
% Example:
%     e = rmse([1 2 5], [1 3 3])
errors = as_float(forecast) - as_float(actual);
if numel(varargin) < 2 || ~is_text_scalar(varargin{end - 1}) || ~isnumeric(varargin{end})
    e = rms(errors, varargin{:});
    return
end
weights = named_options(varargin(end - 1:end), 'Weights', 1).Weights;
mustBeNonnegative(weights);
varargin(end - 1:end) = [];
if isvector(weights)
    dim = default_dimension(errors);
    if ~isempty(varargin) && isnumeric(varargin{1})
        dim = varargin{1}(1);
    end
    weights = shiftdim(weights(:), 1 - dim);
end
e = sqrt(sum(weights .* abs(errors) .^ 2, varargin{:}) ./ sum(weights .* ~isnan(errors), varargin{:}));
end
