function out = newplot(ax)
% Make an axes ready for a new plot: unless hold is on, empty it and reset it.
%
% ax = newplot
% ax = newplot(ax)
%
% Example:
%     ax = newplot;
%     line(ax, [0 1], [0 1])
if nargin == 0 || isempty(ax)
    ax = gca;
end
if isgraphics(ax, 'axes')
    switch get(ax, 'NextPlot')
        case {'replace', 'replaceall'}
            delete(findall(ax, '-depth', 1, '-not', 'Type', 'axes'));
            reset(ax);
        case 'replacechildren'
            delete(get(ax, 'Children'));
            set(ax, 'ColorOrderIndex', 1);
    end
end
if nargout > 0
    out = ax;
end
end
