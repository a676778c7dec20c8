function count = default_map_length()
% The length of a colour map that is asked for without one.
count = 256;
end
