function [offsets, heights] = getneighbors(SE)
% The offset of each member of a structuring element from its origin, a row each, and its height.
%
% [offsets, heights] = getneighbors(SE)
%
% Example:
%     offsets = getneighbors(strel('pair', [1 2]))
[offsets, heights] = getneighbors(as_element(SE));
end
