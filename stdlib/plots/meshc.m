function out = meshc(varargin)
% Draw a wire net with its contour lines on the floor.
%
% meshc(...)        as for mesh
% h = meshc(...)    the net and the contours
%
% Example:
%     meshc(peaks(30))
h = with_contours(mesh(varargin{:}));
if nargout > 0
    out = h;
end
end
