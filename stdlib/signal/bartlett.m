function w = bartlett(n)
% The triangular window with zeros at its ends, as a column.
%
% w = bartlett(n)
%
% Example:
%     w = bartlett(5)
w = window_of(@(x) 1 - x, n);
end
