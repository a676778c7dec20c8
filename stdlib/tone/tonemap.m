function RGB = tonemap(HDR, varargin)
% Render an image of high dynamic range as uint8.
%
% RGB = tonemap(HDR)
% RGB = tonemap(HDR, name, value)
%     'AdjustLightness'    the lightnesses that become black and white; [0 1]
%     'AdjustSaturation'   a factor; 1
%     'NumberOfTiles'      for adaptive equalisation; [4 4]
%
% Example:
%     imshow(tonemap(im2double(imread('onion.png')) .^ 4))
validateattributes(HDR, {'single', 'double'}, {'3d', 'real', 'nonempty', 'nonnegative', 'finite'}, '', 'The image');
options = named_options(varargin, 'AdjustLightness', [0 1], 'AdjustSaturation', 1, 'NumberOfTiles', [4 4]);
validateattributes(options.AdjustSaturation, {'numeric'}, {'scalar', 'nonnegative'}, '', 'AdjustSaturation');
if ~any(HDR(:))
    RGB = zeros(size(HDR), 'uint8');
    return
end
levels = rescale(log(max(double(HDR), min(double(nonzeros(HDR))))));
equalised = @(L) imadjust(adapthisteq(min(max(L, 0), 1), 'NumTiles', options.NumberOfTiles), options.AdjustLightness, []);
if ismatrix(HDR)
    RGB = im2uint8(equalised(levels));
else
    require_rgb(HDR);
    lab = rgb2lab(levels);
    RGB = im2uint8(lab2rgb(cat(3, 100 * equalised(lab(:, :, 1) / 100), options.AdjustSaturation * lab(:, :, 2:3))));
end
end
