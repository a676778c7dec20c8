function varargout = bwfill(varargin)
% Fill the background of a binary image; the older form of imfill.
%
% [BW2, filled] = bwfill(BW, 'holes', n)      n is the connectivity of the objects, 4 or 8 (the default)
% [BW2, filled] = bwfill(BW, columns, rows, n)
% [x, y, BW2, filled, xi, yi] = bwfill(x, y, BW, xi, yi, n)   in the coordinates that x and y span
% bwfill(...)                                 shows the result
%
% Example:
%     BW2 = bwfill([1 1 1; 1 0 1; 1 1 1], 'holes')
if nargin >= 2 && is_text_scalar(varargin{2})
    narginchk(2, 3);
    validatestring(varargin{2}, {'holes'}, '', 'The option');
    picked = picked_pixels('bwfill', [varargin(1), {[], []}, varargin(3:end)]);
    filled = bwholes(picked.BW, 12 - picked.conn);
else
    picked = picked_pixels('bwfill', varargin);
    filled = imreconstruct(picked.seeds, ~picked.BW, 12 - picked.conn);
end
varargout = picked_results(picked, picked.BW | filled, find(filled), nargout);
end
