function rmappdata(h, name)
% Remove a value that a graphics object keeps.
%
% rmappdata(h, name)
%
% Example:
%     setappdata(gcf, 'level', 0.4), rmappdata(gcf, 'level')
set(h, 'ApplicationData', rmfield(getappdata(h), name));
end
