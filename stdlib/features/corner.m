function points = corner(I, varargin)
% The corners of an image, as rows of x and y, strongest first.
%
% C = corner(I)
% C = corner(I, method, n)       'Harris' or 'MinimumEigenvalue', and at most n (200); either may be left out
% C = corner(..., name, value)   'QualityLevel' (the least share of the strongest; 0.01), and the options of cornermetric
%
% Example:
%     C = corner(checkerboard(10, 1, 1) > 0)
[method, count] = deal('Harris', 200);
if ~isempty(varargin) && is_text_scalar(varargin{1}) && any(strncmpi(varargin{1}, {'Harris', 'MinimumEigenvalue'}, strlength(varargin{1})))
    [method, varargin] = deal(varargin{1}, varargin(2:end));
end
if ~isempty(varargin) && isnumeric(varargin{1})
    [count, varargin] = deal(varargin{1}, varargin(2:end));
    validateattributes(count, {'numeric'}, {'scalar', 'integer', 'positive'}, '', 'The number of corners');
end
options = named_options(varargin, 'QualityLevel', 0.01, 'FilterCoefficients', [], 'SensitivityFactor', []);
validateattributes(options.QualityLevel, {'numeric'}, {'scalar', '>', 0, '<', 1}, '', 'QualityLevel');
passed = [fieldnames(options), struct2cell(options)]';
passed = passed(:, [false, ~cellfun(@isempty, passed(2, 2:end))]);
metric = cornermetric(I, method, passed{:});
[rows, columns] = find(bwmorph(imregionalmax(metric) & metric > max(options.QualityLevel * max(metric(:)), 0), 'shrink', Inf));
points = [columns(:), rows(:)];
[~, order] = maxk(metric(sub2ind(size(metric), rows, columns)), count);
points = points(order, :);
end
