function result = landsatdemo(bands)
% Make colour composites from the seven bands of a satellite image.
%
% landsatdemo([r g b])    shows these bands as red, green and blue; [4 3 2]
% result = landsatdemo(...)
%
% Bands 1 to 3 are blue, green and red; 4, 5 and 7 are infrared; 6 is heat.
%
% Example:
%     landsatdemo([7 4 2])
arguments
    bands (1, 3) {mustBeInteger, mustBeInRange(bands, 1, 7)} = [4 3 2]
end
disp('An Erdas LAN file has a header of 128 bytes, and then each line of the image in every band in turn.')
scene = multibandread('estuary.lan', [200 200 7], 'uint8=>uint8', 128, 'bil', 'ieee-le');

disp('Any three bands make a picture. Leaves are bright in the near infrared, and water is black.')
stretched = @(RGB) imadjust(RGB, stretchlim(RGB));
composite = scene(:, :, bands);
figure('Position', [100 100 720 700])
subplot(2, 2, 1), imshow(stretched(scene(:, :, [3 2 1]))), title('As the eye sees it')
subplot(2, 2, 2), imshow(stretched(composite)), title(sprintf('Bands %d, %d and %d', bands))
subplot(2, 1, 2), imshow(imtile(scene, 'GridSize', [1 7], 'BorderSize', 3)), title('Bands 1 to 7')

fprintf('Red, green and blue have the mean levels %.1f, %.1f and %.1f.\n', mean(composite, [1 2]));
if nargout > 0
    result = struct('composite', composite);
end
end
