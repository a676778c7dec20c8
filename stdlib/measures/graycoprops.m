function stats = graycoprops(counts, varargin)
% Texture statistics of co-occurrence matrices, with a column for each page.
%
% stats = graycoprops(glcm)           'Contrast', 'Correlation', 'Energy' and 'Homogeneity'
% stats = graycoprops(glcm, names)    some of them: as separate arguments, a cell array, or with spaces between
%
% Example:
%     stats = graycoprops([4 1; 1 2], 'Contrast')
NAMES = {'Contrast', 'Correlation', 'Energy', 'Homogeneity'};
validateattributes(counts, {'numeric', 'logical'}, {'3d', 'real', 'nonnegative', 'finite'}, '', 'The co-occurrence matrix');
asked = cellfun(@(given) reshape(cellstr(given), 1, []), varargin, 'UniformOutput', false);
asked = regexp(strjoin([{''}, asked{:}]), '[^\s,]+', 'match');
asked = cellfun(@(name) validatestring(name, [NAMES, {'all'}], '', 'A property'), asked, 'UniformOutput', false);
total = @(terms) sum(terms, [1 2]);
p = double(counts) ./ max(total(double(counts)), realmin);
[row, column] = deal((1:size(p, 1))', 1:size(p, 2));
[down, across] = deal(row - total(row .* p), column - total(column .* p));
values = {total((row - column) .^ 2 .* p), total(down .* across .* p) ./ sqrt(total(down .^ 2 .* p) .* total(across .^ 2 .* p)), ...
    total(p .^ 2), total(p ./ (1 + abs(row - column)))};
for k = find(ismember(NAMES, asked) | isempty(asked) | ismember('all', asked))
    stats.(NAMES{k}) = values{k}(:)';
end
end
