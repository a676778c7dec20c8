function track = advanced(track, guess, estimate)
% The track after a step that turned the guess into this estimate.
track = struct('current', estimate, 'previous', track.current, 'change', estimate(:) - guess(:), 'earlier_change', track.change);
end
