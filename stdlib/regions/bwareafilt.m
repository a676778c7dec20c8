function BW = bwareafilt(BW, varargin)
% Keep the objects of a binary image that have certain areas.
%
% BW2 = bwareafilt(BW, [least most])
% BW2 = bwareafilt(BW, n, keep)   the n 'largest' (the default) or 'smallest'
% BW2 = bwareafilt(..., conn)
%
% Example:
%     BW2 = bwareafilt(logical([1 0 1 1 0 1]), 1)
narginchk(2, 4);
BW = bwpropfilt(BW, 'Area', varargin{:});
end
