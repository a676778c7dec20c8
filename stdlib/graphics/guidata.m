function data = guidata(h, data)
% Keep one value with the figure that holds an object, or read it.
%
% guidata(h, data)
% data = guidata(h)
%
% Example:
%     guidata(gca, struct('count', 2));
%     data = guidata(gcf)
f = ancestor(h, 'figure');
if isempty(f)
    error('MATLAB:guidata:InvalidInput', 'h must be a figure, or something in one.');
elseif nargin > 1
    setappdata(f, 'GuiData', data);
    clear data
else
    data = getappdata(f, 'GuiData');
end
end
