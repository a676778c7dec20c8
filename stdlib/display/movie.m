function movie(varargin)
% Play the frames of a movie in the axes.
%
% movie(M)
% movie(M, n)         n times; if negative, forward and back; further entries choose the frames
% movie(M, n, fps)    12 frames a second by default; where no figure is shown, there is no waiting
% movie(h, ...)
%
% Example:
%     movie(immovie(rand(8, 8, 3, 2)))
ax = [];
if ~isstruct(varargin{1})
    [ax, varargin] = deal(varargin{1}, varargin(2:end));
    if isgraphics(ax, 'figure')
        ax = gca(ax);
    end
end
settings = {[], 1, 12};
settings(1:numel(varargin)) = varargin;
[M, plays, rate] = settings{1:3};
order = [plays(2:end), 1:numel(M) * isscalar(plays)];
if plays(1) < 0
    order = [order, fliplr(order)];
end
ax = newplot(ax);
for k = repmat(order, 1, abs(plays(1)))
    imshow(true_color(M(k).cdata, M(k).colormap), 'Parent', ax);
    pause(showsfigures() / rate);
end
end
