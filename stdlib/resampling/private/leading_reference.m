function [R, rest] = leading_reference(A, rest)
% Takes the spatial reference of A from the front of the arguments, or gives [] if none is there.
R = [];
if numel(rest) > 1 && (isa(rest{1}, 'imref2d') || isa(rest{1}, 'imref3d'))
    [R, rest] = deal(rest{1}, rest(2:end));
    if ~sizesMatch(R, A)
        error('images:spatialref:sizeMismatch', 'The spatial reference is for an image of size %s.', mat2str(R.ImageSize));
    end
end
end
