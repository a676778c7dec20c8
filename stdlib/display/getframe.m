function F = getframe(h, region)
% The pixels of an axes or a figure, as a frame of a movie.
%
% F = getframe           of the current axes
% F = getframe(h)
% F = getframe(h, [left bottom width height])    in pixels from h's bottom left corner
%
% Example:
%     plot(1:3)
%     F = getframe(gcf);
if nargin == 0
    h = gca;
end
if nargin < 2
    pixels = renderfigure(h, 1, 'inside');
else
    pixels = renderfigure(ancestor(h, 'figure'), 1, 'shown');
    corner = getpixelposition(h);
    corner = round(region(1:2) + (corner(1:2) - 1) * isgraphics(h, 'axes'));
    if any(corner < 0) || any(corner + round(region(3:4)) > size(pixels, [2 1]))
        error('MATLAB:getframe:RequestedRectangleExceedsFigureBounds', 'The region must lie inside the figure.');
    end
    pixels = pixels(end - corner(2) - round(region(4)) + 1:end - corner(2), corner(1) + (1:round(region(3))), :);
end
F = struct('cdata', pixels, 'colormap', []);
end
