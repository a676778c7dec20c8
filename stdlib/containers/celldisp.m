function celldisp(C, name)
% Print what each cell of a cell array holds.
%
% celldisp(C)
% celldisp(C, name)       calls the array by this name
%
% Example:
%     celldisp({1, {'two', 3}}, 'c')
validateattributes(C, {'cell'}, {}, '', 'C');
if nargin < 2
    name = inputname(1);
end
if isempty(name)
    name = 'ans';
end
subscripts = cell(1, ndims(C) - isvector(C));
for k = 1:numel(C)
    [subscripts{:}] = ind2sub(size(C), k);
    place = sprintf('%d,', subscripts{:});
    label = sprintf('%s{%s}', name, place(1:end - 1));
    if iscell(C{k}) && ~isempty(C{k})
        celldisp(C{k}, label);
        continue
    end
    fprintf('\n%s =\n\n', label);
    if ~isempty(C{k})
        disp(C{k});
    elseif iscell(C{k})
        disp('     {}');
    elseif ischar(C{k})
        disp('     ''''');
    else
        disp('     []');
    end
    fprintf('\n');
end
end
