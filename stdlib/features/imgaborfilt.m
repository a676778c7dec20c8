function [magnitude, phase] = imgaborfilt(I, bank, varargin)
% Filter an image with Gabor filters, giving a plane for each.
%
% [magnitude, phase] = imgaborfilt(I, wavelength, orientation)    with the options of gabor, if any, after them
% [magnitude, phase] = imgaborfilt(I, bank)                       an array from gabor
%
% Example:
%     imshow(imgaborfilt(imread('circuit.tif'), 16, 90), [])
validateattributes(I, {'numeric', 'logical'}, {'2d', 'real', 'nonempty', 'finite'}, '', 'The image');
if isa(bank, 'gabor')
    narginchk(2, 2);
else
    narginchk(3, 7);
    bank = gabor(bank, varargin{:});
end
kernels = {bank.SpatialKernel};
reach = (max(cellfun(@length, kernels)) - 1) / 2;
spectrum = fft2(padarray(as_float(I), [reach reach], 'replicate'));
response = zeros([size(I), numel(bank)], 'like', spectrum);
for k = 1:numel(bank)
    filtered = ifft2(spectrum .* psf2otf(kernels{k}, size(spectrum)));
    response(:, :, k) = filtered(reach + 1:end - reach, reach + 1:end - reach);
end
[magnitude, phase] = deal(abs(response), angle(response));
end
