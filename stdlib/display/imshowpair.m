function out = imshowpair(A, B, varargin)
% Show two images so that their differences stand out.
%
% imshowpair(A, B)            A in green and B in magenta
% imshowpair(A, B, method)    'falsecolor', 'blend', 'diff', 'checkerboard' or 'montage'
% imshowpair(..., name, value)    those of imfuse, and 'Parent'
% h = imshowpair(...)
%
% Example:
%     I = imread('pout.tif');
%     imshowpair(I, histeq(I), 'montage')
[ax, args] = take_axes(varargin);
h = imshow(imfuse(A, B, args{:}), 'Parent', ax);
if nargout > 0
    out = h;
end
end
