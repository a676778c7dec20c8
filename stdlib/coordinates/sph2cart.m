function [x, y, z] = sph2cart(azimuth, elevation, r)
% Convert spherical coordinates, with the elevation from the x-y plane, to Cartesian ones.
%
% [x, y, z] = sph2cart(azimuth, elevation, r)
%
% Example:
%     [x, y, z] = sph2cart(pi / 4, pi / 6, 2)
[across, z] = pol2cart(elevation, r);
[x, y] = pol2cart(azimuth, across);
end
