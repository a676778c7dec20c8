function uiwait(f, timeout)
% Run callbacks until one calls uiresume, or the figure is closed.
%
% uiwait
% uiwait(f)
% uiwait(f, seconds)
%
% Example:
%     uiwait(msgbox('Done.'))
arguments
    f (1, 1) = gcf
    timeout (1, 1) double {mustBeNonnegative} = Inf
end
setappdata(f, 'IsWaiting', true);
start = tic;
wait_while(f, @() getappdata(f, 'IsWaiting') && toc(start) < timeout, timeout < Inf);
end
