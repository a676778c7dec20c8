function B = imsharpen(A, varargin)
% Sharpen an image by unsharp masking. In a colour image only the lightness changes.
%
% B = imsharpen(A)
% B = imsharpen(A, Name, Value)
%     'Radius'      the standard deviation of the blur that is subtracted; 1 by default
%     'Amount'      how much of the difference is added; 0.8 by default
%     'Threshold'   differences below this fraction of the largest are left out; 0 by default
%
% Example:
%     B = imsharpen(imread('pout.tif'), 'Radius', 2, 'Amount', 1);
validateattributes(A, {'numeric'}, {'real'}, '', 'A');
if ndims(A) > 3 || ~any(size(A, 3) == [1 3])
    error('images:imsharpen:invalidImage', 'A must be a grey or an RGB image.');
end
options = named_options(varargin, 'Radius', 1, 'Amount', 0.8, 'Threshold', 0);
validateattributes(options.Radius, {'numeric'}, {'scalar', 'positive', 'finite'}, '', 'Radius');
validateattributes(options.Amount, {'numeric'}, {'scalar', 'nonnegative', 'finite'}, '', 'Amount');
validateattributes(options.Threshold, {'numeric'}, {'scalar', '>=', 0, '<=', 1}, '', 'Threshold');
if ismatrix(A)
    B = cast(sharpened(double(A), options), class(A));
    return
end
range = getrangefromclass(A);
lab = rgb2lab((double(A) - range(1)) / diff(range));
lab(:, :, 1) = sharpened(lab(:, :, 1), options);
B = cast(min(max(lab2rgb(lab), 0), 1) * diff(range) + range(1), class(A));
end

function A = sharpened(A, options)
detail = A - imgaussfilt(A, options.Radius);
if options.Threshold > 0
    detail(abs(detail) < options.Threshold * max(abs(detail(:)))) = 0;
end
A = A + double(options.Amount) * detail;
end
