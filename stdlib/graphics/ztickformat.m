function ztickformat(varargin)
% Write the z ticks in a format of sprintf's.
%
% ztickformat(format)
% ztickformat(ax, format)
%
% Example:
%     surf(peaks(9)), ztickformat('%.1f')
format_ticks('Z', varargin);
end
