function A = cell2mat(C)
% Join the blocks in a cell array into one array.
%
% A = cell2mat(C)     the blocks must be of one class and fit together
%
% Example:
%     A = cell2mat({[1 2], 3; [4 5], 6})
if ~iscell(C)
    error('MATLAB:cell2mat:NotACell', 'C must be a cell array, not a %s.', class(C));
elseif isempty(C)
    A = [];
    return
elseif ~all(cellfun('isclass', C(:), class(C{1})))
    error('MATLAB:cell2mat:MixedDataTypes', 'The cells must all hold the same class.');
elseif iscell(C{1}) || isobject(C{1})
    error('MATLAB:cell2mat:UnsupportedCellContent', 'The cells cannot hold cell arrays or objects.');
end
if ismatrix(C) && size(C, 1) >= size(C, 2) && all(diff(cellfun('size', C, 2), 1, 1) == 0, 'all')
    order = [1 2];
else
    order = [ndims(C):-1:3, 2, 1];
end
for dim = order
    C = cellfun(@(blocks) cat(dim, blocks{:}), num2cell(C, dim), 'UniformOutput', false);
end
A = C{1};
end
