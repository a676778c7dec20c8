function waitfor(h, name, value)
% Run callbacks until a graphics object is deleted, or a property of it changes.
%
% waitfor(h)
% waitfor(h, name)
% waitfor(h, name, value)    until it has this value
%
% Example:
%     waitfor(msgbox('Done.'))
if ~isgraphics(h)
    return
elseif nargin == 1
    goes_on = @() true;
elseif nargin == 2
    old = get(h, name);
    goes_on = @() isequaln(get(h, name), old);
else
    goes_on = @() ~isequaln(get(h, name), value);
end
wait_while(h, goes_on, false);
end
