function out = tabulate(x)
% How often each value occurs: a row with the value, its count and its percentage.
%
% T = tabulate(x)    positive whole numbers are listed from 1, absent ones too; text and logicals give a cell array
% tabulate(x)        prints the table
%
% Example:
%     tabulate([1 2 4 4])
if isnumeric(x)
    validateattributes(x, {'numeric'}, {'vector', 'real'}, '', 'The data');
    x = double(reshape(x(~isnan(x)), [], 1));
    [values, ~, which] = unique(x);
    if all(x >= 1 & x == fix(x) & x < Inf)
        [values, which] = deal((1:max(x))', x);
    end
    names = compose('%g', values);
elseif islogical(x)
    [values, ~, which] = unique(x(:));
    names = compose('%d', values);
else
    [names, ~, which] = unique(reshape(cellstr(x), [], 1), 'stable');
end
counts = accumarray(which, 1, [numel(names), 1]);
counts(:, 2) = 100 * counts / sum(counts);
T = [names, num2cell(counts)];
if nargout == 0
    rows = T';
    fprintf('  Value    Count   Percent\n');
    fprintf('%7s %8d %9.2f%%\n', rows{:});
elseif isnumeric(x)
    out = [values, counts];
else
    out = T;
end
end
