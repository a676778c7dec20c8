function J = imbothat(I, SE)
% Keep the dark details that a structuring element does not fit in: the closing less the image.
%
% J = imbothat(I, SE)
%
% Example:
%     J = imbothat(imread('pout.tif'), strel('disk', 12));
J = excess_over(imclose(I, SE), I);
end
