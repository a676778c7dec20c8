function B = imguidedfilter(A, varargin)
% Smooth an image but keep the edges of a guide, by fitting it locally as a linear function of the guide.
%
% B = imguidedfilter(A)      guided by itself
% B = imguidedfilter(A, G)   either may be grey or RGB; if both are RGB, each plane guides its own
% B = imguidedfilter(..., Name, Value)
%     'NeighborhoodSize'    one or two lengths; 5 by default
%     'DegreeOfSmoothing'   the variance below which G counts as flat; 0.01 times the square of its class's range
%
% The method is that of He, Sun and Tang, "Guided image filtering", 2013.
%
% Example:
%     B = imguidedfilter(imread('pout.tif'));
[G, pairs] = leading_numbers(varargin, A);
validateattributes(A, {'numeric', 'logical'}, {'real', '3d'}, '', 'A');
validateattributes(G, {'numeric', 'logical'}, {'real', '3d'}, '', 'G');
if ~isequal(size(A, [1 2]), size(G, [1 2])) || ~all(ismember([size(A, 3) size(G, 3)], [1 3]))
    error('images:imguidedfilter:invalidSizes', 'A and G must be grey or RGB images with the same rows and columns.');
end
options = named_options(pairs, 'NeighborhoodSize', 5, 'DegreeOfSmoothing', 0.01 * diff(getrangefromclass(G))^2);
validateattributes(options.NeighborhoodSize, {'numeric'}, {'vector', 'positive', 'integer'}, '', 'NeighborhoodSize');
validateattributes(options.DegreeOfSmoothing, {'numeric'}, {'scalar', 'positive', 'finite'}, '', 'DegreeOfSmoothing');
sides = double(options.NeighborhoodSize([1 end]));
if all(mod(sides, 2) == 1)
    local = @(X) imboxfilt(X, sides);
else
    local = @(X) imfilter(X, ones(sides) / prod(sides), 'replicate');
end

[P, G, degree] = deal(double(A), double(G), double(options.DegreeOfSmoothing));
[meanP, meanG] = deal(local(P), local(G));
covariance = local(G .* P) - meanG .* meanP;
variance = local(G.^2) - meanG.^2 + degree;
if size(G, 3) > size(P, 3)
    % Plane k of this is the covariance of the two other colours.
    others = local(G(:, :, [2 3 1]) .* G(:, :, [3 1 2])) - meanG(:, :, [2 3 1]) .* meanG(:, :, [3 1 2]);
    slope = solved(variance, others, covariance);
    B = sum(local(slope) .* G, 3) + local(meanP - sum(slope .* meanG, 3));
else
    slope = covariance ./ variance;
    B = local(slope) .* G + local(meanP - slope .* meanG);
end
if islogical(A)
    B = B >= 0.5;
end
B = cast(B, class(A));
end

function x = solved(diagonal, others, right)
% A symmetric 3-by-3 system at each pixel, by its cofactors.
next = @(X) X(:, :, [2 3 1]);
last = @(X) X(:, :, [3 1 2]);
diagonal_cofactors = next(diagonal) .* last(diagonal) - others.^2;
other_cofactors = next(others) .* last(others) - diagonal .* others;
determinant = diagonal .* diagonal_cofactors + next(others .* other_cofactors) + last(others .* other_cofactors);
x = (diagonal_cofactors .* right + last(other_cofactors) .* next(right) + next(other_cofactors) .* last(right)) ./ determinant;
end
