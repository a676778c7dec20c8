function varargout = getimage(h)
% The data of the image in an axes.
%
% A = getimage
% A = getimage(h)              of a figure, an axes or an image
% [x, y, A] = getimage(...)
% [..., kind] = getimage(...)  0 none, 1 indexed, 2 grey over its class's range, 3 other grey, 4 RGB, 5 binary
%
% Example:
%     imshow(eye(4));
%     A = getimage
if nargin == 0
    h = get(0, 'CurrentFigure');
end
if isscalar(h) && isgraphics(h, 'figure')
    h = get(h, 'CurrentAxes');
end
h = findobj(h, 'Type', 'image');
results = {[], [], [], 0};
if ~isempty(h)
    results(1:3) = get(h(1), {'XData', 'YData', 'CData'});
    A = results{3};
    white = 1;
    if isinteger(A)
        white = double(intmax(class(A)));
    end
    kinds = [~ismatrix(A), strcmp(get(h(1), 'CDataMapping'), 'direct'), islogical(A), isequal(get(get(h(1), 'Parent'), 'CLim'), [0 white]), true];
    codes = [4 1 5 2 3];
    results{4} = codes(find(kinds, 1));
end
varargout = results(1 + 2 * (nargout < 3):end);
end
