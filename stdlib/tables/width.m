function columns = width(T)
% The number of variables of a table, or of columns of an array.
%
% columns = width(T)
%
% Example:
%     columns = width(table([1; 2], [3; 4]))
columns = size(T, 2);
end
