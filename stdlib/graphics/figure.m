function out = figure(varargin)
% Open a figure, or make one current.
%
% figure                      a new one, with the lowest free number
% figure(n)                   the one with this number or handle, which is opened if need be
% figure(name, value, ...)    with properties such as 'Name', 'Position' and 'Color'
% f = figure(...)
%
% Example:
%     figure('Name', 'Profile', 'Color', 'w')
%     plot(1:3)
if nargin > 0 && isscalar(varargin{1}) && isgraphics(varargin{1}, 'figure')
    f = handle(varargin{1});
    set(0, 'CurrentFigure', f);
    set(f, varargin{2:end});
elseif nargin > 0 && ~is_text_scalar(varargin{1}) && ~isstruct(varargin{1})
    number = varargin{1};
    if ~(isnumeric(number) && isscalar(number) && number >= 1 && number == fix(number) && number < 2^31)
        error('MATLAB:hg:InvalidHandle', 'The first argument must be a figure, or a whole number from 1 up.');
    end
    f = findall(0, '-depth', 1, 'Number', number);
    if isempty(f)
        f = newgraphics('figure', 0, 'Number', number, 'Colormap', default_colormap(), varargin{2:end});
    end
    set(0, 'CurrentFigure', f);
else
    f = newgraphics('figure', 0, 'Colormap', default_colormap(), varargin{:});
end
if nargout > 0
    out = f;
end
end
