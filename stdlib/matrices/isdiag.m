function tf = isdiag(A)
% Whether a matrix is zero off its diagonal.
%
% tf = isdiag(A)
%
% Example:
%     tf = isdiag(eye(2, 3))
validateattributes(A, {'numeric', 'logical'}, {}, '', 'A');
[rows, columns] = find(A);
tf = ismatrix(A) && all(rows == columns);
end
