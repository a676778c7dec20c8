function result = dctdemo(count, I)
% Compress an image by keeping a few cosine coefficients of each block.
%
% dctdemo(count)       keeps this many of each block's 64; 10
% dctdemo(count, I)    of another grey image
% result = dctdemo(...)
%
% Example:
%     dctdemo(6)
arguments
    count (1, 1) {mustBeInteger, mustBeInRange(count, 1, 64)} = 10
    I (:, :) = imread('cameraman.tif')
end
disp('In a block of 8 by 8 pixels, most of the energy lies in a few slow cosines.')
I = im2double(I);
T = dctmtx(8);
coefficients = blkproc(I, [8 8], @(block) T * block * T');

disp('Keep the ones that hold most over the whole image, as JPEG roughly does, and drop the rest.')
energy = mean(im2col(coefficients, [8 8], 'distinct') .^ 2, 2);
[~, strongest] = maxk(energy, count);
kept = zeros(8);
kept(strongest) = 1;
rebuilt = blkproc(coefficients, [8 8], @(block) T' * (kept .* block) * T);
rebuilt = rebuilt(1:size(I, 1), 1:size(I, 2));

figure('Position', [100 100 720 700])
subplot(2, 2, 1), imshow(I), title('Original')
subplot(2, 2, 2), imshow(kept), title('Coefficients kept')
subplot(2, 2, 3), imshow(rebuilt), title('Rebuilt')
subplot(2, 2, 4), imshow(I - rebuilt, [-0.25 0.25]), title('Error')

fprintf('With %d of 64 coefficients, the mean squared error is %.5f.\n', count, immse(rebuilt, I));
if nargout > 0
    result = struct('rebuilt', rebuilt, 'error', immse(rebuilt, I));
end
end
