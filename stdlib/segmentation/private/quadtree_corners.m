function corners = quadtree_corners(I, S, side)
% The linear indices of the top left pixels of a quadtree's blocks of one size.
validateattributes(I, {'numeric', 'logical'}, {'2d'}, '', 'I');
validateattributes(S, {'numeric'}, {'size', size(I)}, '', 'S');
validateattributes(side, {'numeric'}, {'scalar', 'integer', 'positive'}, '', 'The block size');
corners = reshape(find(S == side), [], 1);
end
