function zoom(varargin)
% Zoom into the current axes. In the viewer, the wheel always zooms.
%
% zoom(factor)    about the middle
% zoom on         opens the viewer, if a person is there
% zoom off
% zoom out        back to the view from before the first zoom
% zoom reset      makes this view that one
% zoom(h, ...)    for a figure or an axes
%
% Example:
%     imshow(magic(8), []), zoom(2)
[ax, args] = axes_of(varargin);
args{end + 1} = 'on';
if isnumeric(args{1})
    validateattributes(args{1}, {'numeric'}, {'scalar', 'positive', 'finite'}, '', 'The factor');
    narrowed = @(range) mean(range) + diff(range) * [-0.5 0.5] / args{1};
    matte.internal.zoomto(ax, [narrowed(ax.XLim), narrowed(ax.YLim)]);
    return
end
switch validatestring(args{1}, {'on', 'off', 'out', 'reset'})
    case 'on'
        useviewer(true);
    case 'out'
        matte.internal.zoomto(ax, []);
    case 'reset'
        setappdata(ax, 'Unzoomed', {ax.XLim, ax.YLim, 'manual', 'manual'});
end
end
