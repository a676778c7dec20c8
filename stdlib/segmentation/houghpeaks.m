function peaks = houghpeaks(H, varargin)
% Find the highest peaks of a Hough transform.
%
% peaks = houghpeaks(H, count)    a [row column] for each, the highest first; count is 1 by default
% peaks = houghpeaks(..., name, value, ...)
%
% 'Threshold'     the lowest peak; half the maximum
% 'NHoodSize'     the odd size of what is cleared round each peak; about size(H) / 50
% 'Theta'         the angles given to hough, which say whether the clearing wraps round
%
% Example:
%     peaks = houghpeaks(hough(eye(20)), 2)
validateattributes(H, {'numeric'}, {'2d', 'real', 'nonempty', 'nonnan'}, '', 'H');
count = 1;
if ~isempty(varargin) && ~is_text_scalar(varargin{1})
    [count, varargin] = deal(varargin{1}, varargin(2:end));
    validateattributes(count, {'numeric'}, {'scalar', 'integer', 'positive'}, '', 'The number of peaks');
end
H = double(H);
options = named_options(varargin, 'Threshold', max(H(:)) / 2, 'NHoodSize', 2 * ceil(size(H) / 100) + 1, 'Theta', -90:89);
validateattributes(options.Threshold, {'numeric'}, {'scalar', 'real', 'nonnegative'}, '', 'Threshold');
validateattributes(options.NHoodSize, {'numeric'}, {'numel', 2, 'positive', 'odd'}, '', 'NHoodSize');
validateattributes(options.Theta, {'numeric'}, {'vector', 'real'}, '', 'Theta');
reach = (double(options.NHoodSize) - 1) / 2;
span = max(options.Theta) - min(options.Theta);
wraps = span + span / (numel(options.Theta) - 1) >= 180 - 1e-9;
peaks = [];
while size(peaks, 1) < count
    [height, index] = max(H(:));
    if height < options.Threshold || height <= 0
        break
    end
    [row, column] = ind2sub(size(H), index);
    peaks(end + 1, :) = [row, column];
    rows = max(row - reach(1), 1):min(row + reach(1), size(H, 1));
    columns = column - reach(2):column + reach(2);
    is_inside = columns >= 1 & columns <= size(H, 2);
    H(rows, columns(is_inside)) = 0;
    if wraps
        % Half a turn on, the same line has the opposite rho.
        H(end + 1 - rows, mod(columns(~is_inside) - 1, size(H, 2)) + 1) = 0;
    end
end
end
