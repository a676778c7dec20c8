function pan(varargin)
% Move about in an axes with the mouse. In the viewer, dragging always pans.
%
% pan on         opens the viewer, if a person is there
% pan off
% pan(h, ...)    for a figure or an axes
%
% Example:
%     plot(1:3), pan on
[~, args] = axes_of(varargin);
useviewer(isempty(args) || strcmp(validatestring(args{1}, {'on', 'off'}), 'on'));
end
