function f = gcbf
% The figure of the object whose callback is running, or nothing.
%
% f = gcbf
%
% Example:
%     isempty(gcbf)
[~, f] = gcbo;
end
