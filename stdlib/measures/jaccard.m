function similarity = jaccard(A, B)
% The overlap of two masks over their union.
%
% s = jaccard(BW1, BW2)
% s = jaccard(L1, L2)    of two label arrays: a column with a value for each label from 1
%
% Example:
%     s = jaccard(logical([1 1 0]), logical([0 1 1]))
validateattributes(A, {'logical', 'double'}, {'real', 'integer', 'nonnegative'}, '', 'The first array');
validateattributes(B, {class(A)}, {'real', 'integer', 'nonnegative', 'size', size(A)}, '', 'The second array');
count = max([max(A(:)), max(B(:)), 1]);
tally = @(labels) accumarray(double(nonzeros(labels(:))), 1, [count, 1]);
shared = tally(A(A == B));
similarity = shared ./ (tally(A) + tally(B) - shared);
end
