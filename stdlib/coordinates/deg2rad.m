function radians = deg2rad(degrees)
% Convert degrees to radians.
%
% radians = deg2rad(degrees)
%
% Example:
%     radians = deg2rad(90)
mustBeFloat(degrees);
radians = pi / 180 * degrees;
end
