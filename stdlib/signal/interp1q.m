function yi = interp1q(x, y, xi)
% Interpolate columns linearly, with NaN outside; an older form of interp1.
%
% yi = interp1q(x, y, xi)
%
% Example:
%     yi = interp1q([1; 2; 4], [10; 20; 0], [1.5; 3])
yi = interp1(x, y, xi(:));
end
