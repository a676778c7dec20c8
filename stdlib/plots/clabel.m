function out = clabel(C, varargin)
% Write their levels on contour lines.
%
% clabel(C, h)
% clabel(C)
% clabel(..., levels)         only these
% clabel(..., name, value)    properties of the texts
% t = clabel(...)
%
% Example:
%     [C, h] = contour(peaks(40));
%     clabel(C, h)
SHORTEST = 8;
ax = gca;
if nargin > 1 && isscalar(varargin{1}) && isgraphics(varargin{1}, 'contour')
    [ax, C, varargin] = deal(get(varargin{1}, 'Parent'), get(varargin{1}, 'ContourMatrix'), varargin(2:end));
end
wanted = C(1, :);
if ~isempty(varargin) && isnumeric(varargin{1})
    [wanted, varargin] = deal(varargin{1}, varargin(2:end));
end
% Each line has one label, so there is no distance between labels to choose.
spacing = 2 * find(strcmpi(varargin(1:2:end - 1), 'LabelSpacing'));
varargin([spacing - 1, spacing]) = [];
t = gobjects(0, 1);
first = 1;
while first < size(C, 2)
    if C(2, first) >= SHORTEST && any(abs(wanted - C(1, first)) <= 1e-9 * abs(C(1, first)))
        at = C(:, first + ceil(C(2, first) / 3));
        t(end + 1, 1) = text(ax, at(1), at(2), num2str(C(1, first), 4), 'FontSize', 8, 'Margin', 0, ...
            'HorizontalAlignment', 'center', 'BackgroundColor', [1 1 1 0.8], varargin{:});
    end
    first = first + C(2, first) + 1;
end
if nargout > 0
    out = t;
end
end
