function commandwindow
% In MATLAB, raises the window of the prompt. matte has none, so this does nothing.
%
% commandwindow
%
% Example:
%     commandwindow
end
