function require_viewer(instead)
% Opens the viewer, or fails and names what does the same without a mouse.
if ~useviewer(true)
    error('matte:needsMouse', 'This needs the mouse, but there is neither a terminal nor a viewer. Use %s.', instead);
end
end
