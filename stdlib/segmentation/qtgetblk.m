function [blocks, rows, columns] = qtgetblk(I, S, side)
% Take the blocks of one size from a quadtree.
%
% [blocks, rows, columns] = qtgetblk(I, S, side)  blocks is side-by-side-by-k; S comes from qtdecomp
% [blocks, indices] = qtgetblk(I, S, side)        the places are those of the top left pixels
%
% Example:
%     blocks = qtgetblk(eye(4), qtdecomp(eye(4)), 2)
rows = quadtree_corners(I, S, side);
blocks = I(block_indices(size(I), rows, double(side)));
if nargout == 3
    [rows, columns] = ind2sub(size(I), rows);
end
end
