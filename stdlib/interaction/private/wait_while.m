function wait_while(h, goes_on, has_limit)
% Serves the viewer while the object exists and the condition holds.
if isappdata(h, 'WasPrinted')
    delete(h);
elseif goes_on() && ~useviewer(true) && ~has_limit
    error('matte:needsMouse', 'This would wait for ever, since there is neither a terminal nor a viewer.');
end
while isgraphics(h) && goes_on()
    waitforviewer();
end
end
