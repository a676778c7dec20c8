function state = track_as_state(original, track)
% The cell array from which a deconvolution can be resumed.
changes = [track.change, track.earlier_change];
changes(:, end + 1:2) = 0;
state = {original, track.current, track.previous, changes};
end
