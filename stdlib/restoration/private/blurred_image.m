function [I, restore] = blurred_image(I, PSF)
% Checks an image and its PSF. Gives the image as doubles, and a function that returns a result to its class.
validateattributes(I, {'uint8', 'uint16', 'int16', 'single', 'double'}, {'real', 'nonempty', 'finite'}, '', 'The image');
validateattributes(PSF, {'numeric', 'logical'}, {'real', 'nonempty', 'finite'}, '', 'The PSF');
if ~any(PSF(:))
    error('images:deconv:psfMustNotBeZeroEverywhere', 'The PSF must not be zero everywhere.');
elseif any(size(PSF) > size(I, 1:ndims(PSF)))
    error('images:deconv:psfMustBeSmallerThanImage', 'The PSF is %s, which does not fit in the %s image.', size_text(PSF), size_text(I));
end
[I, restore] = unit_image(I);
end
