function [F, sensors, angles] = fanbeam(I, distance, varargin)
% The projections of an image along rays that spread from a source.
%
% [F, sensors, angles] = fanbeam(I, D)    the source circles D pixels from the centre; a column for each angle
% [...] = fanbeam(..., name, value)
%     'FanRotationIncrement'   in degrees; 1
%     'FanSensorGeometry'      'arc' or 'line'
%     'FanSensorSpacing'       in degrees on an arc, or pixels on a line through the centre; 1
%
% Example:
%     imagesc(fanbeam(phantom(64), 100))
validateattributes(I, {'numeric', 'logical'}, {'2d', 'real', 'nonempty'}, '', 'The image');
options = fan_options(distance, varargin);
[spacing, increment] = with_defaults({options.FanSensorSpacing, options.FanRotationIncrement}, 1, 1);
count = ceil(180 / min(increment, 1));
[F, sensors, angles] = para2fan(radon(double(I), (0:count - 1) * 180 / count), distance, 'Interpolation', 'pchip', ...
    'FanSensorGeometry', options.FanSensorGeometry, 'FanSensorSpacing', spacing, 'FanRotationIncrement', increment);
if isa(I, 'single')
    F = single(F);
end
end
