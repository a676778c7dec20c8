function result = nrfiltdemo(noise, amount, side)
% Try median, mean and adaptive filters against a kind of noise.
%
% nrfiltdemo(noise)                 'salt & pepper' (the default), 'gaussian' or 'speckle'
% nrfiltdemo(noise, amount, side)   its density or variance (0.05), and the side of the neighbourhood (3)
% result = nrfiltdemo(...)
%
% Example:
%     nrfiltdemo('gaussian', 0.005, 5)
arguments
    noise {mustBeMember(noise, {'salt & pepper', 'gaussian', 'speckle'})} = 'salt & pepper'
    amount (1, 1) {mustBeNonnegative} = 0.05
    side (1, 1) {mustBeInteger, mustBePositive} = 3
end
disp('A mean spreads each bad pixel over its neighbours. A median ignores it.')
disp('The adaptive filter smooths most where the image is flat, which suits noise that is everywhere.')
rng(0);
I = imread('eight.tif');
if strcmp(noise, 'gaussian')
    images.noisy = imnoise(I, noise, 0, amount);
else
    images.noisy = imnoise(I, noise, amount);
end
images.median = medfilt2(images.noisy, [side side], 'symmetric');
images.mean = imfilter(images.noisy, fspecial('average', side), 'symmetric');
images.adaptive = wiener2(images.noisy, [side side]);

figure('Position', [100 100 800 620])
names = fieldnames(images);
for k = 1:4
    ratios.(names{k}) = psnr(images.(names{k}), I);
    subplot(2, 2, k), imshow(images.(names{k})), title(names{k})
    fprintf('%-9s PSNR %.1f dB\n', names{k}, ratios.(names{k}));
end
if nargout > 0
    result = ratios;
end
end
