function offsets = line_offsets(tip)
% The [row column] offsets of the digital line from -tip to tip.
steps = max(abs(tip));
offsets = round((-steps:steps)' * tip / max(steps, 1));
end
