function guess = extrapolated(track)
% The estimate carried on along its last step, as far as the last two corrections agree.
% Biggs and Andrews, Applied Optics 36, 1997.
if isempty(track.earlier_change)
    guess = max(track.current, 0);
else
    agreement = dot(track.change, track.earlier_change) / (dot(track.earlier_change, track.earlier_change) + eps);
    guess = max(track.current + min(max(agreement, 0), 1) * (track.current - track.previous), 0);
end
end
