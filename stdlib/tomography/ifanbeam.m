function [I, H] = ifanbeam(F, distance, varargin)
% Rebuild an image from the projections of a fan.
%
% [I, H] = ifanbeam(F, D)    H is the response of the filter
% [...] = ifanbeam(..., name, value)
%     'FanCoverage', 'FanRotationIncrement', 'FanSensorGeometry', 'FanSensorSpacing', 'Interpolation': see fan2para
%     'Filter', 'FrequencyScaling', 'OutputSize': see iradon
%
% Example:
%     imshow(ifanbeam(fanbeam(phantom(64), 100, 'FanSensorSpacing', 0.5), 100, 'FanSensorSpacing', 0.5))
options = fan_options(distance, varargin, 'FanCoverage', 'cycle', 'Interpolation', 'linear', 'Filter', 'Ram-Lak', ...
    'FrequencyScaling', 1, 'OutputSize', []);
passed = [fieldnames(options), struct2cell(options)]';
passed = passed(:, startsWith(passed(1, :), {'Fan', 'Interpolation'}));
[P, ~, angles] = fan2para(F, distance, passed{:}, 'ParallelSensorSpacing', 1);
side = num2cell(options.OutputSize);
[I, H] = iradon(P, angles, options.Interpolation, options.Filter, options.FrequencyScaling, side{:});
end
