function A = struct2array(S)
% Join the values of all fields side by side.
%
% A = struct2array(S)    for a struct array, one element after another
%
% Example:
%     A = struct2array(struct('Area', {4, 9}))
validateattributes(S, {'struct'}, {}, '', 'S');
values = struct2cell(S);
A = [values{:}];
end
