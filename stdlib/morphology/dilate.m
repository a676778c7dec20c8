function BW = dilate(BW, SE, varargin)
% Dilate a binary image; the older form of imdilate.
%
% BW2 = dilate(BW, SE)
% BW2 = dilate(BW, SE, method, n)     n times; 'spatial' and 'frequency' give the same result
%
% Example:
%     BW2 = dilate([0 0 1 0 0], [1 1 1])
BW = repeat_binary(@imdilate, BW, SE, varargin);
end
