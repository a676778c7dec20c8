function [limits, counts] = reference_axes(R)
% A row for each of x, y and perhaps z, with the world limits and the number of pixels of an imref2d or imref3d.
limits = [R.XWorldLimits; R.YWorldLimits];
if isa(R, 'imref3d')
    limits(3, :) = R.ZWorldLimits;
end
counts = R.ImageSize([2 1 3:end])';
end
