function places = centred_places(count, spacing)
% A column of evenly spaced sensors, with the middle one at 0.
places = ((1:count)' - ceil(count / 2)) * spacing;
end
