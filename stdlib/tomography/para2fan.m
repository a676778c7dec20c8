function [F, sensors, angles] = para2fan(P, distance, varargin)
% Turn parallel projections into those of a fan.
%
% [F, sensors, angles] = para2fan(P, D)    the source circles D pixels from the centre
% [...] = para2fan(..., name, value)
%     'FanCoverage' ('cycle' or 'minimal'), 'FanRotationIncrement', 'FanSensorGeometry', 'FanSensorSpacing',
%     'Interpolation' ('linear', 'nearest', 'spline' or 'pchip'), 'ParallelCoverage' ('halfcycle' or 'cycle'),
%     'ParallelSensorSpacing' (1); the fan is as finely sampled as P unless told otherwise
%
% Example:
%     F = para2fan(radon(phantom(64), 0:179), 100);
validateattributes(P, {'double', 'single'}, {'2d', 'real', 'nonempty'}, '', 'The projections');
options = fan_options(distance, varargin, 'FanCoverage', 'cycle', 'Interpolation', 'linear', 'ParallelCoverage', 'halfcycle', ...
    'ParallelSensorSpacing', 1);
offsets = centred_places(size(P, 1), options.ParallelSensorSpacing);
if distance <= offsets(end)
    error('images:para2fan:dTooSmall', 'The source must lie outside the projections: the distance must exceed %g.', offsets(end));
end
spacing = with_defaults({options.FanSensorSpacing}, options.position_of(asind(options.ParallelSensorSpacing / distance)));
sensors = centred_places(2 * floor(options.position_of(asind(offsets(end) / distance)) / spacing + 1e-9) + 1, spacing);
% The ray at the angle g in a fan turned by b is the parallel ray at b + g that passes D sin(g) from the centre.
rays = options.angle_of(sensors);
P = reshape(interp1(offsets, P, distance * sind(rays), options.Interpolation, 0), numel(rays), []);
if strcmp(options.ParallelCoverage, 'halfcycle')
    P = [P, flipud(P)];
end
increment = with_defaults({options.FanRotationIncrement}, 360 / size(P, 2));
angles = (0:ceil(360 / increment - 1e-9) - 1) * increment;
if strcmp(options.FanCoverage, 'minimal')
    angles = (floor(rays(1) / increment):ceil((180 + rays(end)) / increment)) * increment;
end
F = resampled_rows(P, (0:size(P, 2) - 1) * 360 / size(P, 2), angles + rays, options.Interpolation, true);
end
