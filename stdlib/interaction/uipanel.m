function out = uipanel(varargin)
% Make a framed part of a figure, to hold axes and controls.
%
% uipanel(name, value, ...)            such as 'Title' and 'Position'
% uipanel(parent, name, value, ...)
% h = uipanel(...)
%
% Example:
%     plot(axes(uipanel('Title', 'Profile', 'Position', [0.1 0.1 0.8 0.5])), 1:3)
[parent, properties] = take_container(varargin);
h = newgraphics('uipanel', parent, properties{:});
if nargout > 0
    out = h;
end
end
