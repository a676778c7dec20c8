function tf = issymmetric(A, kind)
% Whether a matrix equals its transpose.
%
% tf = issymmetric(A)
% tf = issymmetric(A, 'skew')     whether it equals minus its transpose
%
% Example:
%     tf = issymmetric([1 2; 2 1])
validateattributes(A, {'numeric', 'logical'}, {}, '', 'A');
if nargin > 1 && strcmp(validatestring(kind, {'skew', 'nonskew'}), 'skew')
    tf = ismatrix(A) && isequal(A, -A.');
else
    tf = ismatrix(A) && isequal(A, A.');
end
end
