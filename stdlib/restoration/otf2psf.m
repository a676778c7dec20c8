function PSF = otf2psf(OTF, sides)
% The point-spread function of an optical transfer function.
%
% PSF = otf2psf(OTF)          the inverse FFT, with its first element moved to the centre
% PSF = otf2psf(OTF, sides)   cut to this size
%
% Example:
%     PSF = otf2psf(psf2otf([1 2 1] / 4, [1 8]), [1 3])
validateattributes(OTF, {'numeric'}, {'nonsparse', 'finite'}, '', 'The OTF');
if nargin < 2
    sides = size(OTF);
end
places = wrapped_places(sides, size(OTF), 'images:otf2psf:outSizeIsGreaterThanOtfSize');
PSF = ifftn(double(OTF));
PSF = without_rounding_imaginary(PSF(places{:}));
end
