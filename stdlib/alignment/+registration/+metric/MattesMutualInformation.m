classdef MattesMutualInformation
    % For imregtform: how well the levels of one image predict those of the other, whatever their brightness.
    %
    % metric = registration.metric.MattesMutualInformation
    %
    % NumberOfSpatialSamples counts only when UseAllPixels is false.
    %
    % Example:
    %     metric = registration.metric.MattesMutualInformation;
    %     metric.NumberOfHistogramBins = 32;
    properties
        NumberOfSpatialSamples (1, 1) double {mustBePositive, mustBeInteger} = 500
        NumberOfHistogramBins (1, 1) double {mustBeInteger, mustBeGreaterThan(NumberOfHistogramBins, 4)} = 50
        UseAllPixels (1, 1) logical = true
    end

    methods (Hidden)
        function chosen = samples(metric, count)
            chosen = (1:count)';
            if ~metric.UseAllPixels && metric.NumberOfSpatialSamples < count
                % Multiples of the golden ratio spread evenly, and fall in step with no row or column.
                chosen = ceil(count * mod((1:metric.NumberOfSpatialSamples)' * (sqrt(5) - 1) / 2, 1));
            end
        end

        function [cost, slopes] = mismatch(metric, moving, fixed, ranges)
            % A cubic B-spline spreads each moving level over four bins, which makes the histogram smooth.
            % Mattes and others, IEEE Trans. Medical Imaging 22, 2003.
            SPLINE = [1 4 1 0; -3 0 3 0; 3 -6 3 0; -1 3 -3 1] / 6;
            bins = metric.NumberOfHistogramBins;
            scales = (bins - 4) ./ diff(ranges, 1, 2);
            place = max(moving - ranges(1), 0) * scales(1);
            t = place - floor(place);
            cells = floor(place) + (1:4) + bins * round((fixed - ranges(2)) * scales(2));
            weights = [ones(size(t)), t, t .* t, t .* t .* t] * SPLINE;
            joint = reshape(accumarray(cells(:), weights(:), [bins ^ 2, 1]), bins, bins) / numel(t) + eps;
            surprise = log(joint ./ (sum(joint, 2) * sum(joint, 1)));
            cost = -sum(joint .* surprise, 'all');
            if nargout > 1
                slopes = -scales(1) / numel(t) * sum(surprise(cells) .* ([ones(size(t)), 2 * t, 3 * t .* t] * SPLINE(2:4, :)), 2);
            end
        end
    end
end
