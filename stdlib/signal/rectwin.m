function w = rectwin(n)
% The rectangular window: a column of ones.
%
% w = rectwin(n)
%
% Example:
%     w = rectwin(3)
w = window_of(@(x) ones(size(x)), n);
end
