function [azimuth, elevation, r] = cart2sph(x, y, z)
% Convert Cartesian coordinates to spherical ones, with the elevation from the x-y plane.
%
% [azimuth, elevation, r] = cart2sph(x, y, z)
%
% Example:
%     [azimuth, elevation, r] = cart2sph(1, 2, 2)
[azimuth, across] = cart2pol(x, y);
[elevation, r] = cart2pol(across, z);
end
