function report_iterations(name, flag, iteration, residual)
% What an iterative solver prints when its flag is not asked for.
outcomes = {'converged', 'reached its limit of iterations', 'met a singular preconditioner', 'stagnated', 'broke down'};
fprintf('%s %s; iteration %d has a relative residual of %.2g.\n', name, outcomes{flag + 1}, iteration, residual);
end
