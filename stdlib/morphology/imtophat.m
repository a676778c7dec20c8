function J = imtophat(I, SE)
% Keep the bright details that a structuring element does not fit in: the image less its opening.
%
% J = imtophat(I, SE)
%
% Example:
%     J = imtophat(imread('pout.tif'), strel('disk', 12));
J = excess_over(I, imopen(I, SE));
end
