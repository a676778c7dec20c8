function SE = reflect(SE)
% Turn a structuring element through its origin.
%
% SE2 = reflect(SE)
%
% Example:
%     nhood = getnhood(reflect(strel([1 1 0])))
SE = reflect(as_element(SE));
end
