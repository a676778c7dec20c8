function result = qtdemo(threshold)
% Split an image into a quadtree of even blocks, and rebuild it from their means.
%
% qtdemo(threshold)    a block is split while its levels span more than this, on a scale from 0 to 1; 0.27
% result = qtdemo(...)
%
% Example:
%     qtdemo(0.15)
arguments
    threshold (1, 1) {mustBeInRange(threshold, 0, 1)} = 0.27
end
disp('A block that is not even enough splits into four. The sparse matrix S has each block''s side at its top left corner.')
I = im2double(imread('cameraman.tif'));
S = qtdecomp(I, threshold);

[rebuilt, outlines] = deal(zeros(size(I)));
for side = unique(nonzeros(S))'
    blocks = qtgetblk(I, S, side);
    rebuilt = qtsetblk(rebuilt, S, side, repmat(mean(blocks, [1 2]), side, side));
    blocks(:) = 1;
    blocks(2:end, 2:end, :) = 0;
    outlines = qtsetblk(outlines, S, side, blocks);
end

figure('Position', [100 100 720 700])
subplot(2, 2, 1), imshow(I), title('Original')
subplot(2, 2, 2), imshow(outlines), title('Blocks')
subplot(2, 2, 3), spy(S, 2), title('S')
subplot(2, 2, 4), imshow(rebuilt), title('Their means')

fprintf('%d blocks stand for %d pixels, and none of those is off by more than %.2f.\n', nnz(S), numel(I), max(abs(rebuilt(:) - I(:))));
if nargout > 0
    result = struct('S', S, 'rebuilt', rebuilt);
end
end
