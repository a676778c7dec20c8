function xtickformat(varargin)
% Write the x ticks in a format of sprintf's.
%
% xtickformat(format)
% xtickformat(ax, format)
%
% Example:
%     plot(1:3), xtickformat('%.2f')
format_ticks('X', varargin);
end
