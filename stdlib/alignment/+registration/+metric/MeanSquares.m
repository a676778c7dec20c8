classdef MeanSquares
    % For imregtform: the mean squared difference, for images of the same brightness.
    %
    % metric = registration.metric.MeanSquares
    %
    % Example:
    %     metric = registration.metric.MeanSquares;
    methods (Hidden)
        function chosen = samples(~, count)
            chosen = (1:count)';
        end

        function [cost, slopes] = mismatch(~, moving, fixed, ranges)
            scale = numel(fixed) * max(diff(ranges, 1, 2)) ^ 2;
            cost = sum((moving - fixed) .^ 2) / scale;
            slopes = 2 * (moving - fixed) / scale;
        end
    end
end
