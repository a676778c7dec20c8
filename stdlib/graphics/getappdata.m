function value = getappdata(h, name)
% A value that setappdata has kept in a graphics object.
%
% value = getappdata(h, name)    [] if there is none
% all = getappdata(h)            as a struct
%
% Example:
%     setappdata(gcf, 'level', 0.4)
%     level = getappdata(gcf, 'level')
value = get(h, 'ApplicationData');
if nargin > 1 && isfield(value, name)
    value = value.(name);
elseif nargin > 1
    value = [];
elseif isempty(value)
    value = struct();
end
end
