function nhood = getnhood(SE)
% The members of a structuring element, as a logical array.
%
% nhood = getnhood(SE)
%
% Example:
%     nhood = getnhood(strel('diamond', 2))
nhood = getnhood(as_element(SE));
end
