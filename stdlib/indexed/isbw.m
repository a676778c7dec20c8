function tf = isbw(A)
% Whether an array is a binary image: a logical matrix.
%
% tf = isbw(A)
%
% Example:
%     tf = isbw(magic(3) > 4)
tf = islogical(A) && ismatrix(A) && ~isempty(A);
end
