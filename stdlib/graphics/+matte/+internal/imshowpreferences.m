function preferences = imshowpreferences()
% What imshow does unless it is told otherwise.
preferences = struct('Border', 'loose', 'AxesVisible', 'off', 'InitialMagnification', 100);
end
