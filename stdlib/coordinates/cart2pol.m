function [theta, rho, z] = cart2pol(x, y, z)
% Convert Cartesian coordinates to polar or cylindrical ones, in radians.
%
% [theta, rho] = cart2pol(x, y)
% [theta, rho, z] = cart2pol(x, y, z)
%
% Example:
%     [theta, rho] = cart2pol(3, 4)
theta = atan2(y, x);
rho = hypot(x, y);
end
