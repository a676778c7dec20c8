% Undo motion blur with the Wiener filter.
%
% Example:
%     ipexdeconvwnr

disp('The camera moved by 21 pixels, and its sensor added a little noise.')
rng(0);
I = im2double(imread('cameraman.tif'));
PSF = fspecial('motion', 21, 11);
noise = 0.005 * randn(size(I));
blurred = imfilter(I, PSF, 'circular', 'conv') + noise;
figure('Position', [100 100 720 700])
subplot(2, 2, 1), imshow(blurred), title('Blurred')
pause

disp('Dividing by the blur''s response multiplies the noise wherever that response is small.')
inverted = deconvwnr(blurred, PSF);
subplot(2, 2, 2), imshow(inverted), title('Inverse filter')
pause

disp('Wiener''s filter holds back by the ratio of noise to signal: one figure, or better, one for each frequency.')
by_ratio = deconvwnr(blurred, PSF, 0.003);
autocorrelation = @(A) fftshift(real(ifft2(abs(fft2(A)) .^ 2)));
restored = deconvwnr(blurred, PSF, autocorrelation(noise), autocorrelation(I));
subplot(2, 2, 3), imshow(by_ratio), title('With one ratio')
subplot(2, 2, 4), imshow(restored), title('With both spectra')
fprintf('PSNR: blurred %.1f dB, inverse %.1f dB, one ratio %.1f dB, both spectra %.1f dB.\n', ...
    psnr(blurred, I), psnr(inverted, I), psnr(by_ratio, I), psnr(restored, I));
