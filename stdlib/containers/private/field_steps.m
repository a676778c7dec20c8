function steps = field_steps(path)
% The subscripts for a list of field names and cell arrays of indices.
types = repmat({'.'}, size(path));
types(cellfun(@iscell, path)) = {'()'};
steps = struct('type', types, 'subs', path);
end
