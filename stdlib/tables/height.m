function rows = height(T)
% The number of rows of a table or array.
%
% rows = height(T)
%
% Example:
%     rows = height(table([1; 2; 3]))
rows = size(T, 1);
end
