function h = fwind2(varargin)
% Design a 2-D FIR filter with a 2-D window.
%
% h = fwind2(Hd, win)           h has the size of win; Hd is on the grid of freqspace(size(Hd))
% h = fwind2(f1, f2, Hd, win)   Hd is given at these frequencies
%
% Example:
%     [f1, f2] = freqspace(11, 'meshgrid');
%     h = fwind2(double(hypot(f1, f2) < 0.5), hamming(11) * hamming(11)');
if nargin ~= 2 && nargin ~= 4
    error('images:fwind2:invalidInputCount', 'Give a response and a window, with or without two frequencies before them.');
end
[Hd, window] = varargin{end - 1:end};
validateattributes(window, {'numeric'}, {'2d', 'nonempty'}, '', 'The window');
if nargin == 4
    ideal = fsamp2(varargin{1:3}, size(window));
elseif isequal(size(Hd), size(window))
    ideal = fsamp2(Hd);
else
    validateattributes(Hd, {'numeric', 'logical'}, {'2d', 'nonempty'}, '', 'The response');
    ideal = fsamp2(regridding(size(Hd, 1), size(window, 1)) * double(Hd) * regridding(size(Hd, 2), size(window, 2))');
end
h = ideal .* double(window);
end

function weights = regridding(given, wanted)
% Linear interpolation from one grid of frequencies to another. An even grid starts at -1, which is also +1.
[from, to] = freqspace([wanted, given]);
tent = @(distance) max(1 - abs(distance) * given / 2, 0);
weights = tent(to' - from);
if mod(given, 2) == 0
    weights(:, 1) = weights(:, 1) + tent(to' - 1);
end
end
