function setappdata(h, name, value)
% Keep a value under a name in a graphics object.
%
% setappdata(h, name, value)
%
% Example:
%     setappdata(gcf, 'level', 0.4)
data = getappdata(h);
data.(name) = value;
set(h, 'ApplicationData', data);
end
