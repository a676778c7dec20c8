function root = groot()
% The root of all graphics objects.
%
% root = groot
%
% Example:
%     screen = get(groot, 'ScreenSize')
root = handle(0);
end
