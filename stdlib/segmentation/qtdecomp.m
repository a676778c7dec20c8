function S = qtdecomp(I, varargin)
% Split a square image into quarters, and those again, until each block is uniform.
%
% S = qtdecomp(I)                 the sparse S has each block's size at its top left pixel
% S = qtdecomp(I, threshold)      splits a block whose range exceeds this fraction of the class's
% S = qtdecomp(I, threshold, [smallest largest])  limits the sizes; largest may be left out
% S = qtdecomp(I, fun, P1, ...)   fun takes m-by-m-by-k blocks, and says for each whether to split it
%
% Example:
%     sizes = full(qtdecomp(eye(4)))
validateattributes(I, {'numeric', 'logical'}, {'2d', 'real', 'nonempty'}, '', 'I');
limits = [1, max(size(I))];
if nargin > 1 && ~isnumeric(varargin{1})
    fun = fcnchk(varargin{1}, nargin - 2);
    should_split = @(blocks) feval(fun, blocks, varargin{2:end});
else
    narginchk(1, 3);
    varargin(end + 1:1) = {0};
    threshold = varargin{1};
    validateattributes(threshold, {'numeric'}, {'scalar', 'real', 'nonnegative'}, '', 'The threshold');
    if isinteger(I)
        threshold = round(double(threshold) * (double(intmax(class(I))) - double(intmin(class(I)))));
    end
    should_split = @(blocks) double(max(blocks, [], [1 2])) - double(min(blocks, [], [1 2])) > threshold;
    if nargin == 3
        validateattributes(varargin{2}, {'numeric'}, {'vector', 'integer', 'positive'}, '', 'The block sizes');
        limits(1:numel(varargin{2})) = varargin{2};
    end
end
side = min(limits(2), max(size(I)));
if numel(limits) > 2 || any(mod(size(I), side))
    error('images:qtdecomp:invalidSize', 'I must be square, or a whole number of the largest blocks each way, not %d-by-%d.', size(I));
end
[rows, columns] = ndgrid(1:side:size(I, 1), 1:side:size(I, 2));
corners = sub2ind(size(I), rows(:), columns(:));
S = zeros(size(I));
while ~isempty(corners)
    S(corners) = side;
    if side / 2 < limits(1)
        break
    end
    splits = should_split(I(block_indices(size(I), corners, side)));
    validateattributes(splits, {'numeric', 'logical'}, {'numel', numel(corners)}, '', 'The function''s result');
    if mod(side, 2) == 1 && any(splits)
        error('images:qtdecomp:oddBlock', 'A block of size %d cannot be halved. Give %d as the smallest size.', side, side);
    end
    side = side / 2;
    corners = sort(reshape(reshape(corners(splits ~= 0), [], 1) + side * [0, 1, size(I, 1), size(I, 1) + 1], [], 1));
end
S = sparse(S);
end
