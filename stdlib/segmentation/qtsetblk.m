function I = qtsetblk(I, S, side, blocks)
% Replace the blocks of one size in a quadtree.
%
% J = qtsetblk(I, S, side, blocks)    blocks is side-by-side-by-k, in the order of qtgetblk
%
% Example:
%     J = qtsetblk(eye(4), qtdecomp(eye(4)), 2, 7 * ones(2, 2, 2))
indices = block_indices(size(I), quadtree_corners(I, S, side), double(side));
if numel(blocks) ~= numel(indices)
    error('images:qtsetblk:wrongCount', 'S has %d blocks of size %d, which need %d values, not %d.', ...
        size(indices, 3), side, numel(indices), numel(blocks));
end
I(indices(:)) = blocks(:);
end
