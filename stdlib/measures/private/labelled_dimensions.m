function dims = labelled_dimensions(A, format, letters)
% The dimensions that a 'DataFormat' such as 'SSCB' marks with these letters; all of them if there is none.
format = char(format);
dims = find(ismember(format, letters));
if isempty(format)
    dims = 1:ndims(A);
elseif numel(format) < ndims(A) || ~all(ismember(format, 'SCB')) || nnz(format == 'C') > 1 || nnz(format == 'B') > 1 || isempty(dims)
    error('images:qualitymetric:invalidDataFormat', 'DataFormat must have an S, C or B for each dimension, with at most one C and one B.');
end
end
