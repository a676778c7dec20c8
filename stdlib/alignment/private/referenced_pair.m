function [moving, fixed, rest] = referenced_pair(args)
% Reads two images, with or without a reference after each, as structs with the fields pixels and reference.
has_references = numel(args) > 3 && isa(args{2}, 'imref2d');
if numel(args) < 2
    error('MATLAB:minrhs', 'Not enough input arguments: a moving and a fixed image are needed.');
end
pair = reshape(args(1:2 + 2 * has_references), [], 2);
for k = 1:2
    validateattributes(pair{1, k}, {'numeric', 'logical'}, {'3d', 'real', 'nonempty', 'finite'}, '', 'Each image');
    if ~has_references
        pair{2, k} = reference_of(size(pair{1, k}));
    elseif ~isa(pair{2, k}, 'imref2d') || ~sizesMatch(pair{2, k}, pair{1, k})
        error('images:imregtform:referenceMismatch', 'Each image must be followed by a reference of its own size.');
    end
end
images = cell2struct(pair, {'pixels', 'reference'}, 1);
[moving, fixed, rest] = deal(images(1), images(2), args(3 + 2 * has_references:end));
end
