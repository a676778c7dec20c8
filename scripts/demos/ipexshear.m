% Shear an image, and fill the corners by each method of padding.
%
% Example:
%     ipexshear

disp('A shear slides each row sideways, by half a pixel more than the row above.')
I = imread('football.jpg');
T = maketform('affine', [1 0 0; 0.5 1 0; 0 0 1]);
orange = [255; 128; 0];
figure('Position', [100 100 1000 480])
subplot(2, 3, 1), imshow(I), title('Original')
pause

disp('Some output pixels then come from outside the image. The resampler says what lies there:')
disp('a fill colour that blends in or stops short, the nearest pixel, the image repeated, or its mirror image.')
paddings = {'fill', 'bound', 'replicate', 'circular', 'symmetric'};
for k = 1:numel(paddings)
    J = imtransform(I, T, makeresampler('linear', paddings{k}), 'XData', [-99 560], 'YData', [-99 356], 'XYScale', 1, 'FillValues', orange);
    subplot(2, 3, k + 1), imshow(J), title(paddings{k})
    fprintf('%-10s gives %s at the top left.\n', paddings{k}, mat2str(squeeze(J(2, 1, :))'));
    sheared.(paddings{k}) = J;
end
