function out = camlight(varargin)
% Add a light beside the viewer.
%
% camlight                        up and to the right; also 'left' and 'headlight'
% camlight(azimuth, elevation)    this many degrees from the viewer
% camlight(h, ...)                moves a light
% h = camlight(...)
%
% Example:
%     surf(peaks(30)), shading interp, camlight left
[h, args] = take_parent(varargin, 'light');
if isempty(h)
    [ax, args] = take_axes(args);
    h = light(ax);
end
% The light is always far away, whichever style is asked for.
args(strcmpi(args, 'local') | strcmpi(args, 'infinite')) = [];
offsets = struct('right', [30 30], 'left', [-30 30], 'headlight', [0 0]);
if isempty(args)
    args = {'right'};
end
if is_text_scalar(args{1})
    args = {offsets.(validatestring(args{1}, fieldnames(offsets)))};
end
angles = get(get(h, 'Parent'), 'View') + [args{:}];
set(h, 'Position', direction_of(angles(1), angles(2)));
if nargout > 0
    out = h;
end
end
