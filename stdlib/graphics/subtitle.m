function out = subtitle(varargin)
% Put a line of plainer text under the title.
%
% subtitle(text)
% subtitle(..., name, value)
% subtitle(ax, ...)
% h = subtitle(...)
%
% Example:
%     plot(1:3), title('Profile'), subtitle('row 120')
h = write_label('Subtitle', varargin);
if nargout > 0
    out = h;
end
end
