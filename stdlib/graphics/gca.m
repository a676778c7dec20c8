function ax = gca(f)
% The current axes, which is made if there is none.
%
% ax = gca
% ax = gca(f)    of this figure
%
% Example:
%     set(gca, 'FontSize', 12)
if nargin == 0
    f = gcf;
end
ax = get(f, 'CurrentAxes');
if isempty(ax)
    ax = newgraphics('axes', f);
    set(f, 'CurrentAxes', ax);
end
end
