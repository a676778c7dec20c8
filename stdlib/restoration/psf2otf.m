function OTF = psf2otf(PSF, sides)
% The optical transfer function of a point-spread function.
%
% OTF = psf2otf(PSF)          the FFT of the PSF with its centre moved to the first element
% OTF = psf2otf(PSF, sides)   padded with zeros to this size first
%
% Example:
%     OTF = psf2otf([1 2 1] / 4, [1 8])
validateattributes(PSF, {'numeric', 'logical'}, {'nonsparse', 'finite'}, '', 'The PSF');
if nargin < 2
    sides = size(PSF);
end
[places, sides] = wrapped_places(size(PSF), sides, 'images:psf2otf:outSizeIsSmallerThanPsfSize');
OTF = zeros(sides);
OTF(places{:}) = PSF;
OTF = without_rounding_imaginary(fftn(OTF));
end
