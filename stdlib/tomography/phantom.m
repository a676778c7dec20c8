function [P, ellipses] = phantom(varargin)
% A head phantom, or any sum of ellipses.
%
% P = phantom(n)          n by n; 256
% P = phantom(name, n)    'Modified Shepp-Logan', which has more contrast, or 'Shepp-Logan'
% P = phantom(E, n)       a row for each ellipse: level, two half axes, centre x and y, and degrees;
%                         the image spans -1 to 1, with y upward
% [P, E] = phantom(...)
%
% Example:
%     imshow(phantom(128))
narginchk(0, 2);
[n, ellipses] = deal(256, head('Modified Shepp-Logan'));
for given = varargin
    if is_text_scalar(given{1})
        ellipses = head(validatestring(given{1}, {'Modified Shepp-Logan', 'Shepp-Logan'}));
    elseif isscalar(given{1})
        validateattributes(given{1}, {'numeric'}, {'integer', 'positive'}, '', 'The size');
        n = double(given{1});
    else
        validateattributes(given{1}, {'numeric'}, {'2d', 'real', 'ncols', 6}, '', 'The ellipses');
        ellipses = double(given{1});
    end
end
places = ((0:n - 1) - (n - 1) / 2) / (max(n - 1, 1) / 2);
P = zeros(n);
for e = ellipses'
    [x, y, turn] = deal(places - e(4), flip(places)' - e(5), e(6) * pi / 180);
    P = P + e(1) * ((x * cos(turn) + y * sin(turn)) .^ 2 / e(2) ^ 2 + (y * cos(turn) - x * sin(turn)) .^ 2 / e(3) ^ 2 <= 1);
end
end

function ellipses = head(name)
% Shepp and Logan, IEEE Trans. Nuclear Science 21, 1974; the stronger levels are from Toft's thesis, 1996.
levels = [1 -0.8 -0.2 -0.2 0.1 0.1 0.1 0.1 0.1 0.1];
if strcmp(name, 'Shepp-Logan')
    levels = [1 -0.98 -0.02 -0.02 0.01 0.01 0.01 0.01 0.01 0.01];
end
ellipses = [levels
    0.69 0.6624 0.11 0.16 0.21 0.046 0.046 0.046 0.023 0.023
    0.92 0.874 0.31 0.41 0.25 0.046 0.046 0.023 0.023 0.046
    0 0 0.22 -0.22 0 0 0 -0.08 0 0.06
    0 -0.0184 0 0 0.35 0.1 -0.1 -0.605 -0.606 -0.605
    0 0 -18 18 0 0 0 0 0 0]';
end
