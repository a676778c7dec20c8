function out = visboundaries(varargin)
% Draw the outlines of regions over an image.
%
% visboundaries(BW)
% visboundaries(B)                  as bwboundaries gives them
% visboundaries(..., name, value)   as for viscircles
% visboundaries(ax, ...)
% h = visboundaries(...)
%
% Example:
%     imshow(eye(9)), visboundaries({[2 2; 2 7; 7 7; 7 2; 2 2]});
[ax, args] = take_axes(varargin);
outlines = args{1};
if ~iscell(outlines)
    outlines = bwboundaries(outlines);
end
points = cell2mat(cellfun(@(outline) [outline; NaN NaN], [outlines(:); {zeros(0, 2)}], 'UniformOutput', false));
h = draw_outlines(ax, points(:, 2), points(:, 1), args{2:end});
if nargout > 0
    out = h;
end
end
