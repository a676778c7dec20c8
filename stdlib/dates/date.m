function text = date()
% Today's date, such as 07-Mar-2021.
%
% text = date
%
% Example:
%     today = date;
text = datestr(now, 1);
end
