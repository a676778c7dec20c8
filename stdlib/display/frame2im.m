function [X, map] = frame2im(F)
% The image in a frame of a movie.
%
% [X, map] = frame2im(F)
%
% Example:
%     RGB = frame2im(getframe);
if ~isscalar(F) || ~all(isfield(F, {'cdata', 'colormap'}))
    error('MATLAB:frame2im:invalidFrame', 'F must be one frame, with the fields cdata and colormap.');
end
[X, map] = deal(F.cdata, F.colormap);
end
