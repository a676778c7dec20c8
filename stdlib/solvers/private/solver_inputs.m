function [f, starts, options] = solver_inputs(solver, given, start_names)
% A solver's function, starting values and full options, from its arguments or a problem struct.
count = numel(start_names);
if isscalar(given) && isstruct(given{1})
    given = cellfun(@(name) given{1}.(name), [{'objective'}, start_names, {'options'}], 'UniformOutput', false);
elseif numel(given) <= count
    error('MATLAB:minrhs', 'Not enough input arguments: it needs a function and %s.', strjoin(start_names, ' and '));
end
starts = given(2:count + 1);
for k = 1:count
    validateattributes(starts{k}, {'float'}, {'nonempty', 'real', 'finite'}, '', start_names{k});
end
options = optimset(optimset(solver), given{count + 2:min(end, count + 2)});
extra = given(count + 3:end);
objective = fcnchk(given{1}, numel(extra));
f = @(x) checked(objective(x, extra{:}), strcmp(options.FunValCheck, 'on'));
end

function y = checked(y, is_strict)
if ~isscalar(y)
    error('MATLAB:optimfun:NonScalarObj', 'The function must give a scalar, not %s.', size_text(y));
elseif is_strict && (isnan(y) || ~isreal(y))
    error('MATLAB:optimfun:checkfun', 'The function gave %s.', num2str(y));
end
y = double(y);
end
