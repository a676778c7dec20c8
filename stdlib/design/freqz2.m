function [H, f1, f2] = freqz2(h, varargin)
% The frequency response of a 2-D correlation kernel.
%
% [H, f1, f2] = freqz2(h)            on a 64-by-64 grid from -1 to 1
% [H, f1, f2] = freqz2(h, n1, n2)    on n2 rows and n1 columns; also freqz2(h, [n2 n1])
% [H, f1, f2] = freqz2(h, f1, f2)    at these frequencies: vectors that span a grid, or matrices
% [...] = freqz2(h, a, b, [dx dy])   for this spacing of the samples; 0.5
% freqz2(...)                        draws the magnitude
%
% Example:
%     freqz2(fspecial('gaussian', 7, 1), [32 32])
validateattributes(h, {'numeric', 'logical'}, {'2d', 'nonempty'}, '', 'The kernel');
if isscalar(varargin) || (numel(varargin) == 2 && numel(varargin{1}) == 2 && all(varargin{1} > 1))
    varargin = [num2cell(flip(size_pair(varargin{1}, 'The size'))), varargin(2:end)];
end
[f1, f2, spacing] = with_defaults(varargin, 64, 64, 0.5);
validateattributes(spacing, {'numeric'}, {'vector', 'positive'}, '', 'The spacing');
step = 2 * [spacing(1), spacing(end)];
if isscalar(f1) && isscalar(f2) && all([f1 f2] >= 1 & [f1 f2] == fix([f1 f2]))
    [f1, f2] = freqspace([f2 f1]);
    [f1, f2] = deal(f1' / step(1), f2' / step(2));
end
waves = @(f, dim) exp(1i * pi * f(:) * ((1:size(h, dim)) - floor((size(h, dim) + 1) / 2)));
[across, down] = deal(waves(f1 * step(1), 2), waves(f2 * step(2), 1));
if isvector(f1) && isvector(f2)
    response = down * double(h) * across.';
elseif isequal(size(f1), size(f2))
    response = reshape(sum((down * double(h)) .* across, 2), size(f1));
else
    error('images:freqz2:sizeMismatch', 'Matrices of frequencies must have one size.');
end
response = without_rounding_imaginary(response);
if nargout > 0
    H = response;
else
    mesh(f1, f2, abs(response));
    xlabel('F_x');
    ylabel('F_y');
    zlabel('Magnitude');
end
end
