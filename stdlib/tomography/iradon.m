function [I, H] = iradon(R, theta, varargin)
% Reconstruct an image from parallel projections, by filtered back-projection.
%
% I = iradon(R, theta)    theta has an angle for each column of R, or is their step; [] spreads them over 180 degrees
% I = iradon(R, theta, interpolation, filter, scaling, side)   any of these may be left out:
%     interpolation   'nearest', 'linear' (the default), 'spline', 'pchip', 'cubic' or 'v5cubic'
%     filter          'Ram-Lak' (the default), 'Shepp-Logan', 'Cosine', 'Hamming', 'Hann' or 'None'
%     scaling         the fraction of the frequencies that the filter passes, at most 1
%     side            the rows and columns of I
% [I, H] = iradon(...)    also gives the filter's frequency response
%
% Example:
%     I = iradon(radon(eye(32), 0:179), 0:179, 'Hann');
narginchk(2, 6);
validateattributes(R, {'numeric', 'logical'}, {'real', '2d', 'nonempty'}, '', 'R');
[bins, count] = size(R);
if isempty(theta)
    theta = 180 / count;
end
if isscalar(theta) && count > 1
    theta = (0:count - 1) * double(theta);
end
if numel(theta) ~= count
    error('images:iradon:thetaNotMatchingProjectionNumber', ...
        'theta must have an angle for each of the %d columns of R, not %d.', count, numel(theta));
end
[interpolation, filter, scaling, side] = settings(varargin, bins);

H = response(filter, max(64, 2^nextpow2(2 * bins)), scaling);
filtered = double(R);
if ~strcmp(filter, 'none')
    filtered = real(ifft(fft(filtered, numel(H), 1) .* H, [], 1));
    filtered = filtered(1:bins, :);
end
theta = double(theta(:));
if any(strcmp(interpolation, {'nearest', 'linear'}))
    I = backproject(filtered, theta, side, strcmp(interpolation, 'linear'));
else
    x = (1:side) - floor((side + 1) / 2);
    I = zeros(side);
    for k = 1:count
        places = x * cosd(theta(k)) - x' * sind(theta(k)) + ceil(bins / 2);
        I(:) = I(:) + interp1((1:bins)', filtered(:, k), places(:), interpolation, 0);
    end
end
I = I * pi / (2 * count);
if isa(R, 'single')
    I = single(I);
end
end

function [interpolation, filter, scaling, side] = settings(given, bins)
interpolations = {'nearest', 'linear', 'spline', 'pchip', 'cubic', 'v5cubic'};
filters = {'ram-lak', 'shepp-logan', 'cosine', 'hamming', 'hann', 'none'};
[interpolation, filter, scaling, side] = deal('linear', 'ram-lak', 1, 2 * floor(bins / (2 * sqrt(2))));
has_scaling = false;
for k = 1:numel(given)
    setting = given{k};
    if ischar(setting) || isstring(setting)
        word = validatestring(setting, [interpolations filters]);
        if any(strcmp(word, filters))
            filter = word;
        else
            interpolation = word;
        end
    elseif isscalar(setting) && setting <= 1 && ~has_scaling
        validateattributes(setting, {'numeric'}, {'positive'}, '', 'scaling');
        [scaling, has_scaling] = deal(double(setting), true);
    elseif ~isempty(setting)
        validateattributes(setting, {'numeric'}, {'scalar', 'positive', 'integer'}, '', 'side');
        side = double(setting);
    end
end
end

function H = response(filter, order, scaling)
% The ramp is the transform of its own samples in space, which unlike |f| leaves no offset in the image
% (Kak and Slaney, "Principles of Computerized Tomographic Imaging", section 3.3.3).
if strcmp(filter, 'none')
    H = ones(order, 1);
    return
end
distance = [0:order / 2, order / 2 - 1:-1:1]';
impulse = -mod(distance, 2) ./ (pi * distance).^2;
impulse(1) = 1 / 4;
H = 2 * real(fft(impulse));
w = 2 * pi * distance / (order * scaling);
switch filter
    case 'shepp-logan'
        H(2:end) = H(2:end) .* sin(w(2:end) / 2) ./ (w(2:end) / 2);
    case 'cosine'
        H = H .* cos(w / 2);
    case 'hamming'
        H = H .* (0.54 + 0.46 * cos(w));
    case 'hann'
        H = H .* (1 + cos(w)) / 2;
end
H(2 * distance > order * scaling) = 0;
end
