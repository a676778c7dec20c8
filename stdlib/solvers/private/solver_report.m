function output = solver_report(options, flag, algorithm, x, value, iterations, evaluations)
% A solver's last output, whose message is printed if the options ask for it.
switch flag
    case 1
        message = 'The search converged to within its tolerances.';
    case 0
        message = 'The search stopped at MaxFunEvals or MaxIter before it converged.';
    case -1
        message = 'The output function stopped the search.';
    case -5
        message = 'The function changes sign here, but this may be a singular point.';
    otherwise
        message = 'The search found no change of sign among finite, real values.';
end
solver_step(options, 'done', x, value, iterations, evaluations);
if any(strcmp(options.Display, {'final', 'iter'})) || (flag ~= 1 && strcmp(options.Display, 'notify'))
    fprintf('%s\n', message);
end
output = struct('iterations', iterations, 'funcCount', evaluations, 'algorithm', algorithm, 'message', message);
end
