function V = vander(v)
% The Vandermonde matrix, whose columns are falling powers of a vector.
%
% V = vander(v)
%
% Example:
%     V = vander([1 2 3])
V = v(:) .^ (numel(v) - 1:-1:0);
end
