function tf = isappdata(h, name)
% Test whether a graphics object keeps a value under a name.
%
% tf = isappdata(h, name)
%
% Example:
%     tf = isappdata(gcf, 'level')
tf = isfield(getappdata(h), name);
end
