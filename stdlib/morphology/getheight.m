function H = getheight(SE)
% The heights of a structuring element; zeros if it is flat.
%
% H = getheight(SE)
%
% Example:
%     H = getheight(strel('arbitrary', [1 1 1], [0 2 0]))
H = getheight(as_element(SE));
end
