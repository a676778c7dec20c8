function out = sgtitle(varargin)
% Put a title above all the axes of a figure.
%
% sgtitle(text)
% sgtitle(..., name, value)
% sgtitle(f, ...)
% h = sgtitle(...)
%
% Example:
%     subplot(1, 2, 1), subplot(1, 2, 2), sgtitle('Before and after')
narginchk(1, Inf);
f = [];
if nargin > 1 && isobject(varargin{1})
    [f, varargin] = deal(ancestor(varargin{1}, 'figure'), varargin(2:end));
end
if isempty(f)
    f = gcf;
end
delete(findall(f, '-depth', 1, 'Type', 'subplottext'));
h = newgraphics('subplottext', f, 'HandleVisibility', 'off', 'HorizontalAlignment', 'center', 'String', varargin{:});
if nargout > 0
    out = h;
end
end
