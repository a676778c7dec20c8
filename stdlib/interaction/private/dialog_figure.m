function f = dialog_figure(title, visible)
% A figure that has no number, never becomes current, and is not saved with the user's pictures.
f = newgraphics('figure', 0, 'IntegerHandle', 'off', 'HandleVisibility', 'off', 'NumberTitle', 'off', ...
    'Name', title, 'Visible', visible);
end
