function out = colororder(varargin)
% Set or read the colours that plotted lines take in turn.
%
% colororder(colors)            RGB rows, or a list of names, for the figure's axes and those that it gets later
% colororder default
% colororder(target, colors)    for one axes or figure
% colors = colororder(...)
%
% Example:
%     colororder({'r', '#0050A0'}), plot([1 2; 3 5])
if nargin > 0 && isobject(varargin{1}) && ~isstring(varargin{1})
    [target, varargin] = deal(varargin{1}, varargin(2:end));
else
    target = gcf;
end
name = 'ColorOrder';
if ~isgraphics(target, 'axes')
    name = 'DefaultAxesColorOrder';
end
if ~isempty(varargin)
    colors = with_defaults(varargin, []);
    if isequal(colors, 'default')
        colors = get(0, 'DefaultAxesColorOrder');
    end
    colors = validatecolor(colors, 'multiple');
    arrayfun(@(ax) recolor(ax, colors), findobj(target, 'Type', 'axes'));
    set(target, name, colors);
end
if nargout > 0 || isempty(varargin)
    out = get(target, name);
end
end

function recolor(ax, colors)
% What has taken its colour from the old order takes the same place in the new one.
old = get(ax, 'ColorOrder');
for name = {'Color', 'FaceColor'}
    for h = reshape(findobj(get(ax, 'Children'), 'flat', '-property', name{1}), 1, [])
        place = find(cellfun(@(color) isequal(color, get(h, name{1})), num2cell(old, 2)), 1);
        if ~isempty(place)
            set(h, name{1}, colors(mod(place - 1, end) + 1, :));
        end
    end
end
set(ax, 'ColorOrder', colors);
end
