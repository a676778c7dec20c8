function out = axes(varargin)
% Make an axes, or make one current.
%
% axes
% axes(name, value, ...)    with properties such as 'Position'
% axes(f, ...)              in this figure or panel
% axes(ax)                  makes it current
% ax = axes(...)
%
% Example:
%     axes('Position', [0.1 0.1 0.4 0.4])
%     plot(1:3)
if nargin > 0 && isscalar(varargin{1}) && isgraphics(varargin{1}, 'axes')
    ax = handle(varargin{1});
    set(ax, varargin{2:end});
    set(0, 'CurrentFigure', ancestor(ax, 'figure'));
else
    [parent, properties] = take_container(varargin);
    ax = newgraphics('axes', parent, properties{:});
end
set(ancestor(ax, 'figure'), 'CurrentAxes', ax);
if nargout > 0
    out = ax;
end
end
