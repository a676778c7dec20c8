function [P, offsets, angles] = fan2para(F, distance, varargin)
% Turn the projections of a fan into parallel ones.
%
% [P, offsets, angles] = fan2para(F, D)    the source circles D pixels from the centre
% [...] = fan2para(..., name, value)
%     the options of para2fan, and 'ParallelRotationIncrement'; 'FanSensorSpacing' is 1, and P is as finely
%     sampled as the fan unless told otherwise
%
% Example:
%     P = fan2para(fanbeam(phantom(64), 100), 100);
validateattributes(F, {'double', 'single'}, {'2d', 'real', 'nonempty'}, '', 'The projections');
options = fan_options(distance, varargin, 'FanCoverage', 'cycle', 'Interpolation', 'linear', 'ParallelCoverage', 'halfcycle', ...
    'ParallelSensorSpacing', [], 'ParallelRotationIncrement', []);
rays = options.angle_of(centred_places(size(F, 1), with_defaults({options.FanSensorSpacing}, 1)));
if numel(rays) < 2 || rays(end) >= 90
    error('images:fan2para:invalidFan', 'The fan must have at least two sensors, and span less than 180 degrees.');
end
is_cycle = strcmp(options.FanCoverage, 'cycle');
increment = with_defaults({options.FanRotationIncrement}, (360 / size(F, 2)) ^ is_cycle);
turns = (floor(rays(1) / increment) * ~is_cycle + (0:size(F, 2) - 1)) * increment;
spacing = with_defaults({options.ParallelSensorSpacing}, min(diff(distance * sind(rays))));
offsets = centred_places(2 * floor(distance * sind(rays(end)) / spacing + 1e-9) + 1, spacing);
step = with_defaults({options.ParallelRotationIncrement}, increment);
angles = (0:ceil(180 * (1 + strcmp(options.ParallelCoverage, 'cycle')) / step - 1e-9) - 1) * step;
wanted = asind(offsets / distance);
F = reshape(interp1(rays, F, wanted, options.Interpolation, 0), numel(wanted), []);
% A line is seen from both its ends, if the source got that far.
sights = cat(3, resampled_rows(F, turns, angles - wanted, options.Interpolation, is_cycle), ...
    resampled_rows(flipud(F), turns, angles + 180 + wanted, options.Interpolation, is_cycle));
P = sum(sights, 3, 'omitnan') ./ max(sum(~isnan(sights), 3), 1);
end
