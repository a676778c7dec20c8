function parts = getsequence(SE)
% A column of smaller structuring elements that, applied in turn, have the effect of this one.
%
% parts = getsequence(SE)
%
% Example:
%     count = numel(getsequence(strel('diamond', 5)))
parts = getsequence(as_element(SE));
end
