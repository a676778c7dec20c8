function result = roidemo(operation, x, y)
% Filter or fill only the inside of a polygon.
%
% roidemo                    each operation
% roidemo(operation)         'unsharp', 'blur', 'brighten' or 'fill'
% roidemo(operation, x, y)   within the polygon that has these corners
% result = roidemo(...)
%
% Example:
%     roidemo('blur', [20 120 120 20], [30 30 130 130])
arguments
    operation {mustBeMember(operation, {'unsharp', 'blur', 'brighten', 'fill'})} = {'unsharp', 'blur', 'brighten', 'fill'}
    x = [200 228 268 294 294 268 228 200]
    y = [136 108 108 136 178 205 205 178]
end
disp('A region of interest is a binary mask. A filter reads pixels outside it, but changes only those inside.')
disp('Filling draws the levels of the border smoothly inward, so that whatever lay there is gone.')
I = imread('eight.tif');
mask = roipoly(I, x, y);
actions.unsharp = @() roifilt2(fspecial('unsharp'), I, mask);
actions.blur = @() roifilt2(fspecial('disk', 4), I, mask);
actions.brighten = @() roifilt2(I, mask, @(pixels) imadjust(pixels, [], [], 0.4));
actions.fill = @() roifill(I, mask);

operations = cellstr(operation);
rows = 1 + ~isscalar(operations);
figure('Position', [100 100 1000 520])
subplot(rows, 3, 1), imshow(I), title('Original')
line(x([1:end, 1]), y([1:end, 1]), 'Color', 'r')
subplot(rows, 3, 2), imshow(mask), title('Mask')
for k = 1:numel(operations)
    J = actions.(operations{k})();
    subplot(rows, 3, k + 2), imshow(J), title(operations{k})
    fprintf('%-9s changes %d pixels inside and %d outside.\n', operations{k}, nnz(J ~= I & mask), nnz(J ~= I & ~mask));
    images.(operations{k}) = J;
end
if nargout > 0
    result = struct('mask', mask, 'images', images);
end
end
