function [B, RB] = imtranslate(A, varargin)
% Shift an image or a volume.
%
% B = imtranslate(A, [right down])              or [right down back] for a volume
% [B, RB] = imtranslate(A, RA, translation)     in the world units of an imref2d or imref3d
% ... = imtranslate(..., method)                'nearest', 'linear' (the default) or 'cubic'
% ... = imtranslate(..., Name, Value)
%     'OutputView'   'same' (the default), or 'full' to hold both the old and the new place
%     'FillValues'   one value, or one for each plane
%
% Example:
%     B = imtranslate(imread('pout.tif'), [15.5 -10], 'FillValues', 255);
narginchk(2, Inf);
validateattributes(A, {'numeric', 'logical'}, {'nonempty'}, '', 'A');
[RB, rest] = leading_reference(A, varargin);
validateattributes(rest{1}, {'numeric'}, {'real', 'finite', 'vector'}, '', 'The translation');
shift = double(rest{1}(:));
count = numel(shift);
if ~any(count == [2 3]) || (~isempty(RB) && numel(RB.ImageSize) ~= count)
    error('images:imtranslate:invalidTranslation', 'The translation must have two elements for an image, and three for a volume.');
end
[method, pairs] = leading_method(rest(2:end));
options = named_options(pairs, 'OutputView', 'same', 'FillValues', 0, 'Method', method);
if isempty(RB)
    RB = reference_of(size(A, 1:count));
end
RA = RB;
if strcmp(validatestring(options.OutputView, {'same', 'full'}, '', 'OutputView'), 'full')
    [limits, counts] = reference_axes(RA);
    steps = diff(limits, 1, 2) ./ counts;
    added = ceil(abs(shift) ./ steps);
    limits = num2cell(limits + added .* steps .* [-(shift < 0), shift > 0], 2);
    RB = reference_of(RA.ImageSize + added([2 1 3:end])', limits{:});
end
tform = feval(sprintf('affine%dd', count), [eye(count), zeros(count, 1); shift', 1]);
B = imwarp(A, RA, tform, options.Method, 'OutputView', RB, 'FillValues', options.FillValues, 'SmoothEdges', true);
end
