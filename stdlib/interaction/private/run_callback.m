function run_callback(h, callback)
% Runs what a Callback property holds: a handle, a cell array of a handle and more arguments, or code.
outer = getappdata(0, 'CallbackObject');
setappdata(0, 'CallbackObject', h);
restore = onCleanup(@() setappdata(0, 'CallbackObject', outer));
if isempty(callback)
    return
elseif is_text_scalar(callback)
    evalin('base', callback);
else
    callback = [{}, callback];
    feval(callback{1}, h, struct('Source', h, 'EventName', 'Action'), callback{2:end});
end
end
