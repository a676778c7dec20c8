function options = named_options(pairs, varargin)
% A struct of the defaults, which follow as names and values, with the caller's pairs applied.
names = varargin(1:2:end);
options = cell2struct(varargin(2:2:end), names, 2);
for k = 1:2:numel(pairs)
    name = validatestring(pairs{k}, names, '', 'An option''s name');
    if k == numel(pairs)
        error('MATLAB:minrhs', 'The option ''%s'' has no value.', name);
    end
    options.(name) = pairs{k + 1};
end
end
