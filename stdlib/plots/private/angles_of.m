function [azimuth, elevation] = angles_of(direction)
% The inverse of direction_of, for a vector of any length.
[azimuth, elevation] = deal(atan2d(direction(1), 0 - direction(2)), atan2d(direction(3), hypot(direction(1), direction(2))));
end
