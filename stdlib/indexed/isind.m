function tf = isind(A)
% Whether an array could be an indexed image: a uint8 or uint16 matrix, or a floating-point one of whole numbers from 1.
%
% tf = isind(A)
%
% Example:
%     tf = isind(magic(3))
tf = ismatrix(A) && ~isempty(A) && (isa(A, 'uint8') || isa(A, 'uint16') ...
    || isfloat(A) && isreal(A) && all(A(:) >= 1 & A(:) == fix(A(:)) & isfinite(A(:))));
end
