function rect = getrect(varargin)
% Drag a rectangle with the mouse.
%
% rect = getrect       [left top width height]
% rect = getrect(h)    in a figure or an axes
%
% Example:
%     if false, imshow pout.tif, rect = getrect, end
corners = pick_points([varargin{:}], 'rectangle', Inf, 'the rectangle itself, as in rect = [left top width height]');
rect = [min(corners), abs(diff(corners))];
end
