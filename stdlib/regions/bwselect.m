function varargout = bwselect(varargin)
% Keep the objects of a binary image that hold given pixels.
%
% [BW2, indices] = bwselect(BW, columns, rows, n)     n is 4 or 8 (the default)
% [x, y, BW2, indices, xi, yi] = bwselect(x, y, BW, xi, yi, n)    in the coordinates that x and y span
% BW2 = bwselect(BW, n)                               with the mouse; without BW, in the current image
% bwselect(...)                                       shows the result
%
% Example:
%     BW2 = bwselect([1 1 0 1], 2, 1)
picked = picked_pixels('bwselect', varargin);
BW = imreconstruct(picked.seeds, picked.BW, picked.conn);
varargout = picked_results(picked, BW, find(BW), nargout);
end
