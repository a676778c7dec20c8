function smoothed = smooth(y, varargin)
% Smooth evenly spaced values, and give a column.
%
% z = smooth(y)                          the mean of 5 neighbours, and of fewer near the ends
% z = smooth(y, span)                    an even span is made odd; one below 1 is a fraction of the length
% z = smooth(y, span, 'moving')
% z = smooth(y, span, 'sgolay', degree)  by polynomials that are fitted to the neighbours; the degree is 2
% z = smooth(x, y, ...)
%
% Example:
%     z = smooth([1 5 2 8 3 9], 3)
validateattributes(y, {'numeric', 'logical'}, {'real', 'finite'}, '', 'y');
if ~isempty(varargin) && isnumeric(varargin{1}) && ~isscalar(varargin{1})
    steps = diff(double(y(:)));
    if numel(y) ~= numel(varargin{1}) || any(abs(steps - mean(steps)) > 1e-9 * abs(mean(steps)))
        error('curvefit:smooth:unevenX', 'x must be evenly spaced, with one value for each of y.');
    end
    smoothed = smooth(varargin{:});
    return
end
count = leading_data(varargin);
span = with_defaults(varargin(1:count), 5);
[method, degree] = with_defaults(varargin(count + 1:end), 'moving', 2);
validateattributes(span, {'numeric'}, {'scalar', 'real', 'positive', 'finite'}, '', 'The span');
y = double(y(:));
if span < 1
    span = ceil(span * numel(y));
end
reach = max(floor((min(floor(double(span)), numel(y)) - 1) / 2), 0);
if strcmp(validatestring(method, {'moving', 'sgolay'}, '', 'The method'), 'moving')
    smoothed = movmean(y, 2 * reach + 1);
    for k = 1:reach
        smoothed([k, end - k + 1]) = [mean(y(1:2 * k - 1)), mean(y(end - 2 * k + 2:end))];
    end
else
    validateattributes(degree, {'numeric'}, {'scalar', 'integer', 'nonnegative', '<=', 2 * reach}, '', 'The degree');
    [basis, ~] = qr(linspace(-1, 1, 2 * reach + 1)' .^ (0:double(degree)), 0);
    fitted = basis * basis';
    smoothed = [fitted(1:reach, :) * y(1:2 * reach + 1); conv(y, fitted(:, reach + 1), 'valid'); ...
        fitted(reach + 2:end, :) * y(end - 2 * reach:end)];
end
end
