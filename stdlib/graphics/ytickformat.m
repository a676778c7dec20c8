function ytickformat(varargin)
% Write the y ticks in a format of sprintf's.
%
% ytickformat(format)
% ytickformat(ax, format)
%
% Example:
%     plot(1:3), ytickformat('%g dB')
format_ticks('Y', varargin);
end
