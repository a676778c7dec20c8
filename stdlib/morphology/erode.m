function BW = erode(BW, SE, varargin)
% Erode a binary image; the older form of imerode.
%
% BW2 = erode(BW, SE)
% BW2 = erode(BW, SE, method, n)      n times; 'spatial' and 'frequency' give the same result
%
% Example:
%     BW2 = erode([0 1 1 1 0], [1 1 1])
BW = repeat_binary(@imerode, BW, SE, varargin);
end
