function serial = now()
% The date and time as a number of days; see datenum.
%
% serial = now
%
% Example:
%     text = datestr(now);
serial = datenum(clock);
end
