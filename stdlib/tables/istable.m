function tf = istable(value)
% Whether a value is a table.
%
% tf = istable(value)
%
% Example:
%     tf = istable(table([1; 2]))
tf = isa(value, 'table');
end
