function J = edgetaper(I, PSF)
% Blur the border of an image, so that deblurring rings less.
%
% J = edgetaper(I, PSF)    the PSF is at most half as large as the image
%
% Example:
%     J = edgetaper(imread('pout.tif'), fspecial('gaussian', 21, 5));
[I, restore] = blurred_image(I, PSF);
PSF = double(PSF) / sum(double(PSF(:)));
sharp_share = 1;
for dim = find(size(PSF) > 1)
    if 2 * size(PSF, dim) > size(I, dim)
        error('images:edgetaper:psfTooLarge', 'The PSF must be at most half as large as the image in each dimension.');
    end
    % The autocorrelation of the PSF's projection is 1 at the border and 0 beyond its reach.
    projection = sum(as_columns(PSF, dim), 2);
    overlap = real(ifft(abs(fft(projection, size(I, dim) - 1)) .^ 2));
    sharp_share = sharp_share .* reshape(1 - overlap([1:end, 1]) / max(overlap), [ones(1, dim - 1), size(I, dim), 1]);
end
blurred = real(ifftn(fftn(I) .* psf2otf(PSF, size(I))));
J = restore(min(max(blurred + sharp_share .* (I - blurred), min(I(:))), max(I(:))));
end
