function similarity = dice(A, B)
% Twice the overlap of two masks over the sum of their areas.
%
% s = dice(BW1, BW2)
% s = dice(L1, L2)    of two label arrays: a column with a value for each label from 1
%
% Example:
%     s = dice(logical([1 1 0]), logical([0 1 1]))
overlap = jaccard(A, B);
similarity = 2 * overlap ./ (1 + overlap);
end
