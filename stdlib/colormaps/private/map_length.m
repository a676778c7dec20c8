function count = map_length(count)
% The number of colours that a colour map function is asked for.
if nargin == 0
    count = default_map_length();
end
validateattributes(count, {'numeric'}, {'scalar', 'real', 'finite'}, '', 'The number of colours');
count = max(floor(double(count)), 0);
end
