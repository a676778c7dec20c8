function out = impixelinfo(varargin)
% Show the value of the pixel under the pointer. The viewer always does, so this opens it if a person is there.
%
% impixelinfo
% impixelinfo(h)
% panel = impixelinfo(...)    hidden, since the value stands below the figure
%
% Example:
%     imshow pout.tif, impixelinfo
panel = uipanel(ancestor(axes_of(varargin), 'figure'), 'Visible', 'off', 'Units', 'pixels', 'Position', [1 1 300 20]);
useviewer(true);
if nargout > 0
    out = panel;
end
end
