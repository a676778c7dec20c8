function degrees = rad2deg(radians)
% Convert radians to degrees.
%
% degrees = rad2deg(radians)
%
% Example:
%     degrees = rad2deg(pi / 2)
mustBeFloat(radians);
degrees = 180 / pi * radians;
end
