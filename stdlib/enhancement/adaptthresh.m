function T = adaptthresh(I, varargin)
% A threshold for each pixel, from the brightness around it.
%
% T = adaptthresh(I)                from 0 to 1, for imbinarize
% T = adaptthresh(I, sensitivity)   from 0 to 1, where more marks more as foreground; 0.5 by default
% T = adaptthresh(..., Name, Value)
%     'NeighborhoodSize'     odd; 2 * floor(size(I) / 16) + 1 by default
%     'ForegroundPolarity'   'bright' (the default) or 'dark'
%     'Statistic'            'mean' (the default), 'median' or 'gaussian'
%
% Example:
%     I = imread('pout.tif');
%     BW = imbinarize(I, adaptthresh(I, 0.6));
validateattributes(I, {'numeric'}, {'real', '3d', 'nonempty'}, '', 'I');
[sensitivity, pairs] = leading_numbers(varargin, 0.5);
validateattributes(sensitivity, {'numeric'}, {'scalar', '>=', 0, '<=', 1}, '', 'The sensitivity');
options = named_options(pairs, 'NeighborhoodSize', 2 * floor(size(I) / 16) + 1, 'ForegroundPolarity', 'bright', 'Statistic', 'mean');
sides = options.NeighborhoodSize;
validateattributes(sides, {'numeric'}, {'vector', 'positive', 'odd'}, '', 'NeighborhoodSize');
if ~any(numel(sides) == [1 ndims(I)])
    error('images:adaptthresh:invalidNeighborhood', 'NeighborhoodSize must have one element, or one for each dimension of I.');
end
sides = double(sides(:)') .* ones(1, ndims(I));

range = getrangefromclass(I);
I = (double(I) - range(1)) / diff(range);
switch validatestring(options.Statistic, {'mean', 'median', 'gaussian'}, '', 'Statistic')
    case 'mean'
        T = imboxfilt(I, sides(1:2));
        if ~ismatrix(I)
            T = imfilter(T, ones(1, 1, sides(3)) / sides(3), 'replicate');
        end
    case 'median'
        if ismatrix(I)
            T = medfilt2(I, sides, 'symmetric');
        else
            T = medfilt3(I, sides);
        end
    case 'gaussian'
        if ismatrix(I)
            T = imgaussfilt(I, sides);
        else
            T = imgaussfilt3(I, sides);
        end
end
if strcmp(validatestring(options.ForegroundPolarity, {'bright', 'dark'}, '', 'ForegroundPolarity'), 'bright')
    gain = 0.6 + (1 - double(sensitivity));
else
    gain = 0.4 + double(sensitivity);
end
T = min(max(gain * T, 0), 1);
end
