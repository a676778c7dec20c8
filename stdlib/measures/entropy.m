function bits = entropy(I)
% The entropy of an image's histogram, in bits.
%
% e = entropy(I)    over 256 levels, or 2 for a binary image; all planes count together
%
% Example:
%     e = entropy(imread('cameraman.tif'))
validateattributes(I, {'numeric', 'logical'}, {'real', 'nonempty'}, '', 'The image');
shares = nonzeros(imhist(im2uint8(I(:)))) / numel(I);
bits = sum(shares .* log2(1 ./ shares));
end
