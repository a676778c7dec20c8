function A = table2array(T)
% Join the variables of a table into one array.
%
% A = table2array(T)
%
% Example:
%     A = table2array(table([1; 2], [3; 4]))
validateattributes(T, {'table'}, {}, '', 'T');
A = T{:, :};
end
