function [out, elevation] = lightangle(varargin)
% Add or move a light by its direction.
%
% lightangle(azimuth, elevation)       in degrees, as for view
% lightangle(h, azimuth, elevation)    moves a light, or adds one to an axes
% h = lightangle(...)
% [azimuth, elevation] = lightangle(h)
%
% Example:
%     surf(peaks(30)), shading interp, lightangle(-45, 30)
[h, args] = take_parent(varargin, 'light');
if ~isempty(h) && isempty(args)
    [out, elevation] = angles_of(get(h, 'Position'));
    return
elseif isempty(h)
    [ax, args] = take_axes(args);
end
angles = [args{:}];
validateattributes(angles, {'numeric'}, {'real', 'finite', 'numel', 2}, '', 'The azimuth with the elevation');
if isempty(h)
    h = light(ax);
end
set(h, 'Position', direction_of(angles(1), angles(2)));
if nargout > 0
    out = h;
end
end
