function stop = solver_step(options, state, x, value, iteration, evaluations)
% Show a solver's progress as its options ask. An output function may tell it to stop.
stop = false;
if strcmp(options.Display, 'iter')
    if strcmp(state, 'init')
        fprintf('\n Iteration   Func-count            f(x)\n');
    elseif strcmp(state, 'iter')
        fprintf('%10d %12d %15.6g\n', iteration, evaluations, value);
    end
end
if ~isempty(options.OutputFcn)
    progress = struct('funccount', evaluations, 'fval', value, 'iteration', iteration);
    for f = [{}, options.OutputFcn]
        stop = feval(f{1}, x, progress, state) || stop;
    end
end
end
