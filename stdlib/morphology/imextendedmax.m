function BW = imextendedmax(I, h, varargin)
% Mark the tops of the peaks that stand out by more than h.
%
% BW = imextendedmax(I, h)
% BW = imextendedmax(I, h, conn)
%
% Example:
%     BW = imextendedmax([2 8 9 2 4 2], 3)
BW = imregionalmax(imhmax(I, h, varargin{:}), varargin{:});
end
