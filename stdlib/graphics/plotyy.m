function [ax, first, second] = plotyy(x1, y1, x2, y2, draw_left, draw_right)
% Draw two sets of data, each with a y axis of its own.
%
% [ax, h1, h2] = plotyy(x1, y1, x2, y2)
% [ax, h1, h2] = plotyy(x1, y1, x2, y2, f)        drawn by f, such as @semilogy
% [ax, h1, h2] = plotyy(x1, y1, x2, y2, f1, f2)
%
% Example:
%     plotyy(1:5, 1:5, 1:5, 100 ./ (1:5));
narginchk(4, 6);
if nargin < 5
    draw_left = @plot;
end
if nargin < 6
    draw_right = draw_left;
end
newplot;
yyaxis right
ax(2) = gca;
second = feval(draw_right, x2, y2);
yyaxis left
ax(1) = gca;
first = feval(draw_left, x1, y1);
end
