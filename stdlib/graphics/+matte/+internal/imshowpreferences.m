function preferences = imshowpreferences()
% What imshow does unless it is told otherwise.
chosen = iptgetpref;
preferences = struct('Border', chosen.ImshowBorder, 'AxesVisible', chosen.ImshowAxesVisible, ...
    'InitialMagnification', chosen.ImshowInitialMagnification);
end
