function [x, y, z] = pol2cart(theta, rho, z)
% Convert polar or cylindrical coordinates, in radians, to Cartesian ones.
%
% [x, y] = pol2cart(theta, rho)
% [x, y, z] = pol2cart(theta, rho, z)
%
% Example:
%     [x, y] = pol2cart(pi / 6, 2)
x = rho .* cos(theta);
y = rho .* sin(theta);
end
