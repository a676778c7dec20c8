% Measure the sizes of stars without finding any of them.
%
% Example:
%     ipexgranulometry

disp('A top-hat removes the glow of the sky, and leaves what is smaller than its disc. Thirty levels less removes haloes and noise.')
I = imread('stars.tif');
stars = imtophat(I, strel('disk', 12)) - 30;
figure('Position', [100 100 800 620])
subplot(2, 2, 1), imshow(I), title('Stars')
pause

disp('An opening is a sieve: it removes the stars that its disc does not fit into.')
radii = 0:10;
light = arrayfun(@(r) sum(sum(imopen(stars, strel('disk', r, 0)))), radii);
subplot(2, 2, 2), imshow(imopen(stars, strel('disk', 4, 0))), title('Opened with radius 4')
subplot(2, 2, 3), plot(radii, light / light(1), 'o-'), xlabel('Radius'), title('Light that remains')
pause

disp('The light that is lost between one radius and the next belongs to stars of that size.')
lost = -diff(light) / light(1);
subplot(2, 2, 4), bar(radii(1:end - 1), lost), xlabel('Radius'), title('Light of each size')
[~, common_radii] = findpeaks(lost, radii(1:end - 1), 'MinPeakHeight', 0.1);
fprintf('The stars have the radii %s.\n', mat2str(common_radii));
