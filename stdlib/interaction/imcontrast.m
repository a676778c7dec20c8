function out = imcontrast(varargin)
% Set the display range of a grey image with two sliders, below its histogram.
%
% imcontrast
% imcontrast(h)    for a figure, an axes or an image
% f = imcontrast(...)
%
% Example:
%     imshow pout.tif, imcontrast
ax = axes_of(varargin);
I = double(getimage(ax));
if isempty(I) || ~ismatrix(I)
    error('images:imcontrast:invalidImage', 'The axes must show a grey image.');
end
range = [min([I(isfinite(I)); ax.CLim(1)]), max([I(isfinite(I)); ax.CLim(2)])];
f = dialog_figure('Adjust Contrast', 'off');
f.Position(3:4) = [420 240];
counts = axes(f, 'Position', [0.12 0.4 0.83 0.55]);
histogram(counts, I, linspace(range(1), range(2), 65), 'EdgeColor', 'none');
xlim(counts, range);
for side = 1:2
    uicontrol(f, 'Style', 'slider', 'Min', range(1), 'Max', range(2), 'Value', ax.CLim(side), ...
        'Position', [45, 65 - 27 * side, 360, 22], 'Callback', {@move_limit, ax, side});
end
f.Visible = useviewer();
if nargout > 0
    out = f;
end
end

function move_limit(slider, ~, ax, side)
limits = ax.CLim;
limits(side) = slider.Value;
if limits(1) < limits(2)
    ax.CLim = limits;
else
    slider.Value = ax.CLim(side);
end
end
