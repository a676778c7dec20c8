function B = imoverlay(A, BW, color)
% Paint the pixels of a mask over an image.
%
% B = imoverlay(A, BW)            in yellow; B is uint8 RGB
% B = imoverlay(A, BW, color)     a name, or three numbers from 0 to 1
%
% Example:
%     I = imread('pout.tif');
%     B = imoverlay(I, I > 150, 'red');
if nargin < 3
    color = 'yellow';
end
validateattributes(BW, {'numeric', 'logical'}, {'real'}, '', 'BW');
B = painted_over(A, BW ~= 0, one_color(color, 'The colour'), 0, 'BW');
end
