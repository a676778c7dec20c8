function result = firdemo(method, cutoff, order, type)
% Design a 2-D filter, and see its response and its effect.
%
% firdemo(method)                        'fwind1' (the default), 'fwind2', 'fsamp2' or 'ftrans2'
% firdemo(method, cutoff, order)         0.4 of half the sampling rate, and an even order; 14
% firdemo(method, cutoff, order, type)   'low' or 'high'
% result = firdemo(...)
%
% Example:
%     firdemo('ftrans2', 0.3, 20)
arguments
    method {mustBeMember(method, {'fwind1', 'fwind2', 'fsamp2', 'ftrans2'})} = 'fwind1'
    cutoff (1, 1) {mustBeInRange(cutoff, 0, 1, 'exclusive')} = 0.4
    order (1, 1) {mustBeInteger, mustBePositive} = 14
    type {mustBeMember(type, {'low', 'high'})} = 'low'
end
disp('An ideal filter passes a disc of frequencies and nothing else, or the reverse. A small kernel can only come close.')
order = 2 * ceil(order / 2);
[f1, f2] = freqspace(order + 1, 'meshgrid');
is_low = strcmp(type, 'low');
ideal = double((hypot(f1, f2) < cutoff) == is_low);
switch method
    case 'fsamp2'
        disp('Sampling meets the ideal at each point of a grid, and ripples in between.')
        h = fsamp2(ideal);
    case 'fwind1'
        disp('A window, turned about its centre, trades the ripple for a gentler slope.')
        h = fwind1(ideal, hamming(order + 1));
    case 'fwind2'
        disp('Any 2-D window will do; this one is a Gaussian.')
        window = fspecial('gaussian', order + 1, order / 4);
        h = fwind2(ideal, window / max(window(:)));
    case 'ftrans2'
        disp('A transformation sweeps the response of a 1-D filter round in a circle.')
        h = ftrans2(fir1(order, cutoff, type));
end

I = im2double(imread('cameraman.tif'));
figure('Position', [100 100 720 700])
subplot(2, 2, 1), imshow(I), title('Original')
subplot(2, 2, 2), imshow(imfilter(I, h, 'replicate') + 0.5 * ~is_low), title('Filtered')
subplot(2, 2, 3), mesh(h), axis tight, title('Kernel')
subplot(2, 2, 4), freqz2(h, [32 32]), axis tight, title('Response')

[H, f1, f2] = freqz2(h);
distance = hypot(f1', f2) - cutoff;
gains = [mean(abs(H(distance <= -cutoff / 2))), mean(abs(H(distance >= (1 - cutoff) / 2)))];
fprintf('The mean gain is %.3f well below the cut-off, and %.3f well above it.\n', gains);
if nargout > 0
    result = struct('kernel', h, 'gains', gains);
end
end
