function direction = direction_of(azimuth, elevation)
% The unit vector toward a viewer at these angles.
direction = [sind(azimuth) * cosd(elevation), -cosd(azimuth) * cosd(elevation), sind(elevation)];
end
