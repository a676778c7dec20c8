function [J, R] = imregister(varargin)
% Lay one grey image or volume on another.
%
% [J, R] = imregister(moving, fixed, type, optimizer, metric, ...)    takes the arguments of imregtform;
%                                                                     J has the fixed image's pixels, and R is their reference
%
% Example:
%     I = imread('cell.tif');
%     [optimizer, metric] = imregconfig('monomodal');
%     imshowpair(imregister(circshift(I, [2 3]), I, 'translation', optimizer, metric), I)
[moving, fixed] = referenced_pair(varargin);
[J, R] = imwarp(moving.pixels, moving.reference, imregtform(varargin{:}), 'OutputView', fixed.reference);
end
