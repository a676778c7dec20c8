function thickness = haze_thickness(darkest, guide, side)
% The darkest channel, with bright things smaller than SIDE removed, and made to follow the edges of the guide.
% He, Sun and Tang, PAMI 33, 2011.
thickness = imopen(darkest, ones(side));
thickness = imguidedfilter(thickness, guide, 'NeighborhoodSize', min(2 * side + 1, size(darkest)), 'DegreeOfSmoothing', 0.01);
thickness = min(max(thickness, 0), 1);
end
