function out = colormap(varargin)
% Set or read the colours through which values are shown.
%
% colormap(map)          three columns of numbers from 0 to 1, for the figure and all its axes
% colormap name          such as gray, jet or default
% colormap(target, map)  for one axes or figure
% map = colormap(...)
%
% Example:
%     imagesc(magic(5)), colormap gray
if nargin > 0 && isscalar(varargin{1}) && ~is_text_scalar(varargin{1}) && isgraphics(varargin{1})
    [target, varargin] = deal(varargin{1}, varargin(2:end));
    if isgraphics(target, 'colorbar')
        target = get(target, 'Axes');
    end
elseif isempty(varargin) && ~isempty(get(gcf, 'CurrentAxes'))
    target = gca;
else
    target = gcf;
end
if numel(varargin) > 1
    error('MATLAB:colormap:invalidTarget', 'The first of two arguments must be an axes or a figure.');
elseif isscalar(varargin)
    set(target, 'Colormap', named_map(varargin{1}));
end
if nargout > 0 || isempty(varargin)
    out = get(target, 'Colormap');
end
end

function map = named_map(map)
if is_text_scalar(map) && strcmpi(map, 'default')
    map = default_colormap();
elseif is_text_scalar(map)
    % The name may come with a length, as in gray(16).
    map = feval(str2func(['@() ' lower(char(map))]));
end
end
