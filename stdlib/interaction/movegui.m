function movegui(~, ~)
% In MATLAB, moves a figure's window on the screen. matte's figures have none, so this does nothing.
%
% movegui(f, position)
%
% Example:
%     movegui(gcf, 'center')
end
