classdef OnePlusOneEvolutionary
    % Settings for imregtform: random trials within a radius that grows on success and shrinks on failure.
    %
    % optimizer = registration.optimizer.OnePlusOneEvolutionary
    %
    % Radii are shares of the fixed image's diagonal.
    %
    % Example:
    %     optimizer = registration.optimizer.OnePlusOneEvolutionary;
    %     optimizer.InitialRadius = 0.002;
    properties
        GrowthFactor (1, 1) double {mustBeGreaterThan(GrowthFactor, 1)} = 1.05
        Epsilon (1, 1) double {mustBePositive} = 1.5e-6
        InitialRadius (1, 1) double {mustBePositive} = 6.25e-3
        MaximumIterations (1, 1) double {mustBePositive, mustBeInteger} = 100
    end

    methods (Hidden)
        function M = minimize(settings, problem, M)
            % Styner and others, IEEE Trans. Medical Imaging 19, 2000. The user's random stream is left as it was.
            stream = rng(0);
            resume = onCleanup(@() rng(stream));
            [cost, spread] = deal(problem.cost(M), settings.InitialRadius * eye(problem.count));
            for iteration = 1:settings.MaximumIterations
                if norm(spread, 'fro') < settings.Epsilon
                    break
                end
                draw = randn(problem.count, 1);
                trial = problem.moved(M, spread * draw);
                [trial_cost, factor] = deal(problem.cost(trial), settings.GrowthFactor ^ -0.25);
                if trial_cost < cost
                    [M, cost, factor] = deal(trial, trial_cost, settings.GrowthFactor);
                end
                spread = spread + (factor - 1) * (spread * draw) * draw' / (draw' * draw);
                problem.report(iteration, cost);
            end
        end
    end
end
