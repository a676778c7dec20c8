function w = boxcar(n)
% The rectangular window; the older name of rectwin.
%
% w = boxcar(n)
%
% Example:
%     h = fwind1(ones(5), boxcar(5));
w = rectwin(n);
end
