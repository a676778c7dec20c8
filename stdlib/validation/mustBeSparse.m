function mustBeSparse(value)
% Raise an error unless a value is sparse.
%
% mustBeSparse(value)
%
% Example:
%     mustBeSparse(speye(2))
if ~issparse(value)
    error('MATLAB:validators:mustBeSparse', 'It must be sparse.');
end
end
