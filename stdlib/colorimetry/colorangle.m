function degrees = colorangle(a, b)
% The angle between two RGB colours, in degrees.
%
% degrees = colorangle(a, b)
%
% Example:
%     degrees = colorangle([1 0 0], [1 1 0])
cellfun(@(color) validateattributes(color, {'numeric'}, {'real', 'numel', 3, 'finite'}, '', 'Each colour'), {a, b});
[a, b] = deal(as_float(a(:)), as_float(b(:)));
degrees = atan2d(norm(cross(a, b)), dot(a, b));
if xor(any(a), any(b))
    degrees(1) = NaN;
end
end
