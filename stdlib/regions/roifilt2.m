function result = roifilt2(varargin)
% Filter the part of an image that lies under a mask.
%
% J = roifilt2(h, I, BW)              with the linear filter h
% J = roifilt2(I, BW, fun, P1, ...)   fun(I, P1, ...) gives an image of the same size
% roifilt2(...)                       shows the result
%
% Example:
%     J = roifilt2(ones(3) / 9, magic(4), eye(4))
narginchk(3, Inf);
is_linear = isnumeric(varargin{3}) || islogical(varargin{3});
[I, BW] = varargin{(1:2) + is_linear};
validateattributes(I, {'numeric', 'logical'}, {'2d'}, '', 'I');
validateattributes(BW, {'numeric', 'logical'}, {'real', 'size', size(I)}, '', 'BW');
if is_linear
    narginchk(3, 3);
    J = imfilter(I, varargin{1});
else
    J = feval(fcnchk(varargin{3}, nargin - 3), I, varargin{4:end});
    validateattributes(J, {'numeric', 'logical'}, {'size', size(I)}, '', 'The function''s result');
end
J(BW == 0) = I(BW == 0);
if nargout > 0
    result = J;
else
    imshow(J);
end
end
