function require_tform(T)
% Raises an error unless T is one structure like those of maketform.
if ~isstruct(T) || ~isscalar(T) || ~all(isfield(T, {'ndims_in', 'ndims_out', 'forward_fcn', 'inverse_fcn', 'tdata'}))
    error('images:tform:invalidTform', 'The transformation must be a structure from maketform or cp2tform, not a %s %s.', ...
        size_text(T), class(T));
end
end
