% Deblur a noisy image with a regularised filter.
%
% Example:
%     ipexdeconvreg

disp('Blur an image with a known point-spread function, and add noise of a known power.')
rng(0);
I = im2double(imread('circuit.tif'));
PSF = fspecial('gaussian', 13, 3);
variance = 1e-4;
blurred = imnoise(imfilter(I, PSF, 'circular', 'conv'), 'gaussian', 0, variance);
figure('Position', [100 100 720 700])
subplot(2, 2, 1), imshow(blurred), title('Blurred')
pause

disp('deconvreg finds the smoothest image that explains the data to within that power.')
[restored, multiplier] = deconvreg(blurred, PSF, variance * numel(I));
subplot(2, 2, 2), imshow(restored), title('Restored')
pause

disp('The Lagrange multiplier is the price of roughness. Too low lets the noise through, and too high keeps the blur.')
rough = deconvreg(blurred, PSF, [], multiplier / 300);
smooth = deconvreg(blurred, PSF, [], multiplier * 300);
subplot(2, 2, 3), imshow(rough), title('Multiplier too low')
subplot(2, 2, 4), imshow(smooth), title('Multiplier too high')
fprintf('PSNR: blurred %.1f dB, restored %.1f dB, too low %.1f dB, too high %.1f dB.\n', ...
    psnr(blurred, I), psnr(restored, I), psnr(rough, I), psnr(smooth, I));
