% Deblur a noisy image by Lucy-Richardson iteration.
%
% Example:
%     ipexdeconvlucy

disp('Blur an image with a known point-spread function, and add noise.')
rng(0);
I = im2double(imread('cameraman.tif'));
PSF = fspecial('gaussian', 9, 1.6);
deviation = 0.005;
blurred = imnoise(imfilter(I, PSF, 'circular', 'conv'), 'gaussian', 0, deviation ^ 2);
figure('Position', [100 100 720 700])
subplot(2, 2, 1), imshow(blurred), title('Blurred')
pause

disp('Each iteration sharpens. In a cell array, the work can be looked at and then resumed.')
state = deconvlucy({blurred}, PSF, 10);
restored = state{2};
state = deconvlucy(state, PSF, 50);
subplot(2, 2, 2), imshow(restored), title('10 iterations')
subplot(2, 2, 3), imshow(state{2}), title('60 iterations')
pause

disp('Too many iterations fit the noise. Damping leaves alone whatever already agrees to within it.')
damped = deconvlucy(blurred, PSF, 60, 3 * deviation);
subplot(2, 2, 4), imshow(damped), title('60, damped')
fprintf('PSNR: blurred %.1f dB, 10 iterations %.1f dB, 60 iterations %.1f dB, damped %.1f dB.\n', ...
    psnr(blurred, I), psnr(restored, I), psnr(state{2}, I), psnr(damped, I));
