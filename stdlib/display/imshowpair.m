function out = imshowpair(A, B, varargin)
% Show two images so that their differences stand out.
%
% imshowpair(A, B)            A in green and B in magenta
% imshowpair(A, B, method)    'falsecolor', 'blend', 'diff', 'checkerboard' or 'montage'
% imshowpair(A, RA, B, RB, ...)   where each imref2d says that they lie
% imshowpair(..., name, value)    those of imfuse, 'Interpolation' and 'Parent'
% h = imshowpair(...)
%
% Example:
%     I = imread('pout.tif');
%     imshowpair(I, histeq(I), 'montage')
[ax, args] = take_axes(varargin);
name = find(strcmpi(args(1:end - 1), 'Interpolation'), 1);
shown = [name, name + 1];
settings = args(shown);
args(shown) = [];
[fused{1:1 + isa(B, 'imref2d')}] = imfuse(A, B, args{:});
h = imshow(fused{:}, settings{:}, 'Parent', ax);
if nargout > 0
    out = h;
end
end
