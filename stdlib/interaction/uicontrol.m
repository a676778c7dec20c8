function out = uicontrol(varargin)
% Put a button, a slider, a menu or a field in a figure. The viewer opens, if a person is there.
%
% uicontrol(name, value, ...)
% uicontrol(parent, name, value, ...)    in a figure or a panel
% h = uicontrol(...)
%
% 'Style' is 'pushbutton', 'togglebutton', 'checkbox', 'radiobutton', 'edit', 'text', 'slider', 'listbox',
% 'popupmenu' or 'frame'. 'Callback' is called as f(h, event) at the prompt, and in drawnow, pause and uiwait.
%
% Example:
%     I = imread('pout.tif');
%     shown = imshow(I);
%     uicontrol('Style', 'slider', 'Max', 255, 'Callback', @(h, ~) set(shown, 'CData', I + h.Value));
if nargin == 1 && isscalar(varargin{1}) && isgraphics(varargin{1}, 'uicontrol')
    h = handle(varargin{1});
else
    [parent, properties] = take_container(varargin);
    h = newgraphics('uicontrol', parent, properties{:});
    if any(strcmp(h.Style, {'listbox', 'popupmenu'}))
        set(h, 'Value', max(h.Value, 1), 'HorizontalAlignment', 'left');
        if is_text_scalar(h.String) && contains(h.String, '|')
            h.String = split(h.String, '|');
        end
    end
    if ~any(strcmp(h.Style, {'text', 'frame'}))
        useviewer(true);
    end
end
if nargout > 0
    out = h;
end
end
