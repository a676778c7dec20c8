function tf = isstr(value)
% Whether a value is a character array; an older name for ischar.
%
% tf = isstr(value)
%
% Example:
%     tf = isstr('text')
tf = ischar(value);
end
