function [rows, columns] = bestblk(sides, limit)
% The block size that needs the least padding.
%
% block = bestblk([m n])        with sides of at most 100
% block = bestblk([m n], k)     of at most k
% [rows, columns] = bestblk(...)
%
% Example:
%     block = bestblk([640 800], 72)
if nargin < 2
    limit = 100;
end
validateattributes(sides, {'numeric'}, {'numel', 2, 'integer', 'nonnegative'}, '', 'The size');
validateattributes(limit, {'numeric'}, {'scalar', 'finite', '>=', 1}, '', 'The limit');
rows = double(sides(:)');
for dim = find(rows > limit)
    candidates = floor(limit):-1:ceil(min(rows(dim) / 10, limit / 2));
    [~, best] = min(mod(-rows(dim), candidates));
    rows(dim) = candidates(best);
end
if nargout > 1
    [rows, columns] = deal(rows(1), rows(2));
end
end
