function options = fan_options(distance, args, varargin)
% The options that the fan-beam functions share, with further names and defaults, and conversions between a
% sensor's position, the angle of its ray in degrees, and the ray's distance from the centre.
validateattributes(distance, {'numeric'}, {'scalar', 'positive', 'finite'}, '', 'The distance to the source');
options = named_options(args, 'FanSensorGeometry', 'arc', 'FanSensorSpacing', [], 'FanRotationIncrement', [], varargin{:});
choices = struct('FanSensorGeometry', {{'arc', 'line'}}, 'FanCoverage', {{'cycle', 'minimal'}}, ...
    'ParallelCoverage', {{'halfcycle', 'cycle'}}, 'Interpolation', {{'linear', 'nearest', 'spline', 'pchip', 'cubic', 'v5cubic'}});
for name = fieldnames(options)'
    if isfield(choices, name{1})
        options.(name{1}) = validatestring(options.(name{1}), choices.(name{1}), '', name{1});
    elseif endsWith(name{1}, {'Spacing', 'Increment'}) && ~isempty(options.(name{1}))
        validateattributes(options.(name{1}), {'numeric'}, {'scalar', 'positive', 'finite'}, '', name{1});
    end
end
[options.angle_of, options.position_of] = deal(@(position) position);
if strcmp(options.FanSensorGeometry, 'line')
    [options.angle_of, options.position_of] = deal(@(position) atand(position / distance), @(degrees) distance * tand(degrees));
end
end
