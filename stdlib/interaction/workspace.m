function workspace
% In MATLAB, raises the window of variables. matte has none, so this does nothing; whos lists them.
%
% workspace
%
% Example:
%     workspace
end
