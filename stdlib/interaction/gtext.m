function out = gtext(words, varargin)
% Put text where the mouse clicks.
%
% gtext(words)                 a column of cells takes one click for each
% gtext(words, name, value)
% h = gtext(...)
%
% Example:
%     if false, plot(1:3), gtext('here'), end
pieces = {words};
if iscell(words)
    pieces = num2cell(words, 2);
end
h = gobjects(0, 1);
for k = 1:numel(pieces)
    [at, ax] = pick_points([], 'points', 1, 'text(x, y, words)');
    if ~isempty(at)
        h(end + 1, 1) = text(ax, at(1), at(2), pieces{k}, 'VerticalAlignment', 'baseline', varargin{:});
    end
end
if nargout > 0
    out = h;
end
end
