function tf = isflat(SE)
% Whether all the heights of a structuring element are zero.
%
% tf = isflat(SE)
%
% Example:
%     tf = isflat(strel('square', 3))
tf = isflat(as_element(SE));
end
