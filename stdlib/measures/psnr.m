function [peak_ratio, ratio] = psnr(A, reference, varargin)
% The peak signal-to-noise ratio of an image, in decibels.
%
% p = psnr(A, ref)                        the peak is the range of the class, or 1 for floating point
% p = psnr(A, ref, peak)
% p = psnr(..., 'DataFormat', 'SSCB')     one for each image along the dimension marked B
% [p, snr] = psnr(...)                    with the ratio of the reference's own power to the noise
%
% Example:
%     I = imread('pout.tif');
%     p = psnr(I + 3, I)
[peak, options] = optional_then_named(varargin, require_comparable(A, reference), 'DataFormat', '');
validateattributes(peak, {'numeric'}, {'scalar', 'real', 'nonnegative'}, '', 'The peak');
power_of = @(X) mean(abs(X) .^ 2, labelled_dimensions(A, options.DataFormat, 'SC'));
noise = power_of(as_float(A) - as_float(reference));
peak_ratio = 10 * log10(double(peak) ^ 2 ./ noise);
if isempty(A)
    [peak_ratio, ratio] = deal([]);
elseif nargout > 1
    ratio = 10 * log10(power_of(as_float(reference)) ./ noise);
end
end
