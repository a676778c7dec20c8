function out = colorbar(varargin)
% Show the scale of the colours beside the axes.
%
% colorbar
% colorbar(location)          'eastoutside' (the default), 'westoutside', 'northoutside', 'southoutside',
%                             'east', 'west', 'north' or 'south'; also 'vert' and 'horiz'
% colorbar(..., name, value)  such as 'Ticks' and 'TickLabels'
% colorbar off
% colorbar(ax, ...)
% c = colorbar(...)           c.Label.String names the quantity
%
% Example:
%     imagesc(magic(5)), colorbar
if nargin > 1 && strcmpi(varargin{1}, 'peer')
    varargin(1) = [];
elseif nargin > 0 && isscalar(varargin{1}) && isgraphics(varargin{1}, 'colorbar')
    varargin{1} = get(varargin{1}, 'Axes');
end
[ax, args] = take_axes(varargin);
old = findobj(get(ax, 'Parent'), 'Type', 'colorbar', 'Axes', ax);
c = gobjects(0);
if mod(numel(args), 2) == 1 && any(strcmpi(args{1}, {'off', 'delete', 'hide'}))
    delete(old);
else
    if mod(numel(args), 2) == 1
        args = [{'Location', regexprep(args{1}, {'^vert.*', '^horiz.*'}, {'eastoutside', 'southoutside'}, 'ignorecase')}, args(2:end)];
    end
    c = newgraphics('colorbar', get(ax, 'Parent'), 'Axes', ax, args{:});
    delete(findobj(old, 'flat', 'Location', get(c, 'Location')));
end
if nargout > 0
    out = c;
end
end
