function out = axes(varargin)
% Make an axes, or make one current.
%
% axes
% axes(name, value, ...)    with properties such as 'Position'
% axes(f, ...)              in this figure
% axes(ax)                  makes it current
% ax = axes(...)
%
% Example:
%     axes('Position', [0.1 0.1 0.4 0.4])
%     plot(1:3)
if nargin > 0 && isscalar(varargin{1}) && isgraphics(varargin{1}, 'axes')
    ax = handle(varargin{1});
    set(ax, varargin{2:end});
    set(0, 'CurrentFigure', get(ax, 'Parent'));
else
    [f, properties] = take_parent(varargin, 'figure');
    if isempty(f)
        f = gcf;
    end
    ax = newgraphics('axes', f, properties{:});
end
set(get(ax, 'Parent'), 'CurrentAxes', ax);
if nargout > 0
    out = ax;
end
end
