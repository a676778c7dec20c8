function [azimuth, elevation] = view(varargin)
% Set or read the direction from which the axes is seen.
%
% view(azimuth, elevation)    in degrees; also as one vector
% view([x y z])               from this direction
% view(2), view(3)            from straight above, or the usual slant
% [azimuth, elevation] = view
% view(ax, ...)
%
% Example:
%     surf(peaks(20)), view(20, 50)
[ax, args] = take_axes(varargin);
angles = double([args{:}]);
if isequal(angles, 2)
    angles = [0 90];
elseif isequal(angles, 3)
    angles = [-37.5 30];
elseif numel(angles) == 3
    [around, up] = angles_of(angles);
    angles = [around, up];
end
if ~isempty(args)
    set(ax, 'View', angles);
end
if nargout > 0 || isempty(args)
    angles = get(ax, 'View');
    [azimuth, elevation] = deal(angles(1), angles(2));
end
end
