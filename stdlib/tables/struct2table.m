function T = struct2table(S, varargin)
% Make a table with a variable for each field of a struct.
%
% T = struct2table(S)     a row for each element; the fields of a scalar struct are whole variables
% T = struct2table(S, 'AsArray', true)        a scalar struct gives one row
% T = struct2table(S, 'RowNames', names, 'DimensionNames', names)
%
% Example:
%     T = struct2table(struct('Area', {4; 9}, 'Centroid', {[1 2]; [3 4]}))
validateattributes(S, {'struct'}, {}, '', 'S');
options = named_options(varargin, 'AsArray', ~isscalar(S), 'RowNames', {}, 'DimensionNames', {'Row', 'Variables'});
names = reshape(fieldnames(S), 1, []);
columns = cell(size(names));
for k = 1:numel(names)
    if options.AsArray || ~isscalar(S) || (ischar(S.(names{k})) && isrow(S.(names{k})))
        columns{k} = stacked_variable(reshape({S.(names{k})}, [], 1));
    else
        columns{k} = S.(names{k});
    end
end
T = table(columns{:}, 'VariableNames', names, 'RowNames', options.RowNames, 'DimensionNames', options.DimensionNames);
end
