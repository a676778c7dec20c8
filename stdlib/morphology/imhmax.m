function J = imhmax(I, h, varargin)
% Lower every peak by h, which flattens those that stand out by less.
%
% J = imhmax(I, h)
% J = imhmax(I, h, conn)
%
% Example:
%     J = imhmax([2 9 2 4 2], 3)
validateattributes(I, {'numeric'}, {'real'}, '', 'I');
validateattributes(h, {'numeric'}, {'scalar', 'real', 'nonnegative'}, '', 'h');
J = imreconstruct(I - double(h), I, varargin{:});
end
