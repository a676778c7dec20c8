function out = tiledlayout(varargin)
% Empty the figure and divide it into tiles, which nexttile fills.
%
% tiledlayout(m, n)
% tiledlayout('flow')            as many as are needed; also 'vertical' and 'horizontal'
% tiledlayout(..., name, value)  'TileSpacing' and 'Padding': 'loose', 'compact', 'tight' or 'none'
% tiledlayout(f, ...)
% t = tiledlayout(...)           which takes title, xlabel and ylabel
%
% Example:
%     t = tiledlayout(1, 2, 'TileSpacing', 'compact');
%     nexttile, plot(1:3), nexttile, bar(1:3), title(t, 'Two views')
f = gcf;
if nargin > 0 && isobject(varargin{1})
    [f, varargin] = take_parent(varargin, 'figure');
end
if isempty(varargin)
    varargin = {'flow'};
end
if is_text_scalar(varargin{1})
    settings = [{'TileArrangement', varargin{1}}, varargin(2:end)];
else
    validateattributes([varargin{1:min(2, end)}], {'numeric'}, {'numel', 2, 'positive', 'integer'}, '', 'The size of the grid');
    settings = [{'GridSize', [varargin{1:2}]}, varargin(3:end)];
end
delete(findall(f, '-depth', 1, '-not', 'Type', 'figure'));
t = newgraphics('tiledlayout', f, settings{:});
if nargout > 0
    out = t;
end
end
