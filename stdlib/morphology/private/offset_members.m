function [members, places] = offset_members(offsets, reach)
% A neighbourhood with a member at each row of offsets from its middle, and the members' indices.
if nargin < 2
    reach = max(abs(offsets), [], 1);
end
sides = [2 * reach + 1, 1];
places = (offsets + reach) * cumprod([1, sides(1:end - 2)])' + 1;
members = false(sides);
members(places) = true;
end
