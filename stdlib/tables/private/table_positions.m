function [positions, new_names] = table_positions(subscript, names, count, kind)
% The rows or variables that a table's subscript selects. Asking for new_names allows new ones.
new_names = {};
if ischar(subscript) && strcmp(subscript, ':')
    positions = 1:count;
elseif islogical(subscript) || isnumeric(subscript)
    if islogical(subscript)
        subscript = find(subscript);
    end
    positions = double(reshape(subscript, 1, []));
    if any(positions < 1 | positions ~= fix(positions))
        error('MATLAB:badsubscript', 'A %s index must be a positive integer.', kind);
    elseif nargout < 2 && any(positions > count)
        error('MATLAB:table:IndexOutOfRange', 'The %s index %d exceeds the table''s %d.', kind, max(positions), count);
    elseif strcmp(kind, 'variable')
        new_names = numbered_names('Var', count + 1:max([positions, 0]));
    end
else
    wanted = as_names(subscript);
    [found, positions] = ismember(wanted, names);
    new_names = wanted(~found);
    if nargout < 2 && ~all(found)
        identifiers = struct('row', 'MATLAB:table:UnrecognizedRowName', 'variable', 'MATLAB:table:UnrecognizedVarName');
        error(identifiers.(kind), 'The table has no %s named ''%s''.', kind, new_names{1});
    end
    positions(~found) = count + (1:numel(new_names));
end
end
