function varargout = imsplit(I)
% The planes of an image.
%
% [R, G, B] = imsplit(I)    an output for each plane
%
% Example:
%     [R, G, B] = imsplit(imread('onion.png'));
validateattributes(I, {'numeric', 'logical'}, {'3d', 'nonempty'}, '', 'The image');
if nargout > size(I, 3)
    error('images:imsplit:tooManyOutputs', 'The image has %d planes, not %d.', size(I, 3), nargout);
end
varargout = arrayfun(@(k) I(:, :, k), 1:max(nargout, 1), 'UniformOutput', false);
end
