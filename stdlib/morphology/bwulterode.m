function BW = bwulterode(BW, varargin)
% Keep the last pixels of each object under repeated erosion: the peaks of the distance to the background.
%
% BW2 = bwulterode(BW)
% BW2 = bwulterode(BW, method, conn)  method is as in bwdist; either may be left out
%
% Example:
%     BW2 = bwulterode([0 1 1 1 0])
narginchk(1, 3);
validateattributes(BW, {'numeric', 'logical'}, {'real'}, '', 'BW');
is_method = cellfun(@is_text_scalar, varargin);
BW = imregionalmax(bwdist(BW == 0, varargin{is_method}), varargin{~is_method}) & BW ~= 0;
end
