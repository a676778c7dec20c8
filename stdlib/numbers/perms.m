function P = perms(v)
% Every ordering of the elements of a vector, one in each row.
%
% P = perms(v)    in reverse lexicographic order of the positions in v
%
% Example:
%     P = perms([1 2 3])
if numel(v) > 11
    error('MATLAB:pmaxsize', '%d elements have too many orders to list; 11 is the most.', numel(v));
end
orders = zeros(1, 0);
for n = 1:numel(v)
    first = repelem((n:-1:1)', size(orders, 1), 1);
    rest = repmat(orders, n, 1);
    orders = [first, rest + (rest >= first)];
end
P = reshape(v(orders), size(orders));
end
