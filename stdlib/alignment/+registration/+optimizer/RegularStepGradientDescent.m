classdef RegularStepGradientDescent
    % Settings for imregtform: steps down the gradient, shortened each time the direction turns back.
    %
    % optimizer = registration.optimizer.RegularStepGradientDescent
    %
    % Lengths are shares of the fixed image's diagonal.
    %
    % Example:
    %     optimizer = registration.optimizer.RegularStepGradientDescent;
    %     optimizer.MaximumIterations = 300;
    properties
        GradientMagnitudeTolerance (1, 1) double {mustBePositive} = 1e-4
        MinimumStepLength (1, 1) double {mustBePositive} = 1e-5
        MaximumStepLength (1, 1) double {mustBePositive} = 0.0625
        MaximumIterations (1, 1) double {mustBePositive, mustBeInteger} = 100
        RelaxationFactor (1, 1) double {mustBePositive, mustBeLessThan(RelaxationFactor, 1)} = 0.5
    end

    methods (Hidden)
        function M = minimize(settings, problem, M)
            [step, previous] = deal(settings.MaximumStepLength, 0);
            [cost, slope] = problem.cost(M);
            for iteration = 1:settings.MaximumIterations
                step = step * settings.RelaxationFactor ^ (sum(slope .* previous) < 0);
                if norm(slope) < settings.GradientMagnitudeTolerance || step < settings.MinimumStepLength
                    break
                end
                trial = problem.moved(M, -step * slope / norm(slope));
                [trial_cost, trial_slope] = problem.cost(trial);
                if trial_cost <= cost
                    [M, cost, previous, slope] = deal(trial, trial_cost, slope, trial_slope);
                else
                    previous = -slope;
                end
                problem.report(iteration, cost);
            end
        end
    end
end
