function out = imtool(varargin)
% Show an image in a figure of its own, in the viewer if a person is there.
%
% imtool(I, ...)      with imshow's arguments
% imtool close all
% f = imtool(...)
%
% Example:
%     imtool(imread('pout.tif'), [])
if nargin == 2 && isequal(varargin, {'close', 'all'})
    close(findall(0, '-depth', 1, 'Tag', 'imtool'));
    return
end
% Later plots go to the figure that was current before.
f = newgraphics('figure', 0, 'Colormap', default_colormap(), 'Tag', 'imtool', 'Name', 'Image Tool');
restore = onCleanup(@() set(f, 'HandleVisibility', 'callback'));
if nargin > 0
    imshow(varargin{:});
end
useviewer(true);
if nargout > 0
    out = f;
end
end
