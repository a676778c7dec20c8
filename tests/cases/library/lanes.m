%% large reductions equal their closed forms along every dimension
A = reshape(1:1100 * 70 * 3, 1100, 70, 3);
same(sum(A, 'all'), numel(A) * (numel(A) + 1) / 2);
same(sum(A, 1), 550 * (A(1, :, :) + A(end, :, :)));
same(mean(A, 2), (A(:, 1, :) + A(:, end, :)) / 2);
same(max(A, [], 3), A(:, :, 3));
same(min(uint32(A), [], 2), uint32(A(:, 1, :)));
same(median(A, 3), A(:, :, 2));
same(nnz(A > 10), numel(A) - 10);
same(sum(repmat(uint8(255), 300, 300), 'all'), 255 * 9e4);

%% a list of dimensions reduces them together
A = reshape(1:24, 2, 3, 4);
same(sum(A, [1 3]), sum(sum(A, 1), 3));
same(median(A, [3 1]), [10.5 12.5 14.5]);
[m, k] = max(A, [], [1 3], 'linear');
same([m; k], [20 22 24; 20 22 24]);
[~, k] = min([4 1; 2 8], [], 2, 'linear');
same(k, [3; 2]);
fails(@() sum(A, [1 1]));
fails(@() sum(A, 0));

%% extremes of pairs follow class, NaN and magnitude
same(min(uint8([5 200]), NaN), uint8([5 200]));
same(max(uint8([5 200]), 7.6), uint8([8 200]));
same(max([1 NaN], 2, 'includenan'), [2 NaN]);
same(max([3, -4, 1i]), -4);
same(max([3 -4], [], 'ComparisonMethod', 'abs'), -4);
same(max([true false], false), [true false]);
same(size(max(zeros(3, 0))), [1 0]);

%% running functions reverse, saturate and pass over NaN
same(cumsum([1 2; 3 4], 2, 'reverse'), [3 2; 7 4]);
same(cumsum(uint8([200 100])), uint8([200 255]));
same(cumsum([1 NaN 2], 'omitnan'), [1 1 3]);
same(cummax([NaN 1 NaN 3]), [NaN 1 1 3]);
same(cummin([2 NaN 1], 'includenan'), [2 NaN NaN]);

%% variances take weights, and medians round
[v, m] = var([1 2 4], [1 1 2]);
near([v m], [1.6875 2.75], 1e-15);
near(var([1+1i, 3-1i]), 4, 1e-15);
near(var([1 NaN; 3 5; 5 NaN], 'omitnan'), [4 0], 1e-15);
same(median(uint8([zeros(1, 50), 9 * ones(1, 50); 1:100]), 2), uint8([5; 51]));
same(median(int8([-1 -2])), int8(-2));
same(median(intmax('uint64') - uint64([0 2])), intmax('uint64') - 1);
[~, ~, ties] = mode([3 1 3 1 2]);
same(ties, {[1; 3]});

%% moving windows treat their ends as asked
same(movsum(1:5, 2), [1 3 5 7 9]);
same(movsum(1:5, [0 2], 'Endpoints', 'discard'), [6 9 12]);
same(movsum(1:3, 3, 'Endpoints', 10), [13 6 15]);
same(movmean([1 NaN 3], 3, 'omitnan'), [1 2 3]);
same(movsum([1 1 1], 3, 'SamplePoints', [0 1 5]), [2 2 1]);

%% sorting values alone agrees with sorting with positions
for n = [9 17 100 40000]
    x = mod((1:n) * 7919, 251) - 20;
    for v = {x, uint8(x), int64(x), single(x), x > 99}
        [s, k] = sort(v{1}, 'descend');
        same(sort(v{1}, 'descend'), s);
        same(v{1}(k), s);
        same(all(s(1:end - 1) >= s(2:end)), true);
    end
end
same(sort([2 NaN 1], 'MissingPlacement', 'first'), [NaN 1 2]);
same(sort([-3, 1i, 2]), [1i, 2, -3]);
same(sort([-3, 1i, 2], 'ComparisonMethod', 'real'), [-3, 1i, 2]);
same(maxk([1 NaN 5], 3), [5 1 NaN]);
same([issorted([3 2 2], 'descend'), issorted([3 2 2], 'strictmonotonic')], [true false]);
same(sortrows({'b', 1; 'a', 2; 'b', 0}, [1 2]), {'a', 2; 'b', 0; 'b', 1});

%% sets give positions, keep order and mix kinds of text
[c, ia, ib] = union([5 1 5], [3 1], 'stable');
same({c, ia, ib}, {[5 1 3], [1; 2], 1});
[c, ia, ib] = intersect([7 2 9], [9 9 7]);
same({c, ia, ib}, {[7 9], [1; 3], [3; 1]});
same(union('b', {'c', 'a'}), {'a', 'b', 'c'});
same(ismember(["a" "z"], {'a'}), [true false]);
same(ismember(uint8([255 3]), [300 3]), [false true]);
same(unique([1 NaN; 1 NaN], 'rows'), [1 NaN; 1 NaN]);
same(unique([0 -0]), 0);
fails(@() ismember(1, {'a'}));

%% histogram bins are chosen round
[n, edges] = histcounts([1 2 2 4]);
same({n, edges}, {[1 2 0 1], 0.5:4.5});
[n, edges] = histcounts([2 3 5 7 11 13 17 19 23 29], 6);
same(n, [2 2 2 2 1 1]);
near(edges, 0:4.9:29.4, 1e-12);
same(histcounts([0.5 1 3.2], 'BinWidth', 2, 'Normalization', 'cumcount'), [2 3]);
same(histc([], 1:3), [0 0 0]);
same(discretize([0 1 2], 0:2, [10 20], 'IncludedEdge', 'right'), [10 10 20]);

%% accumarray takes a function, a fill value and cells
same(accumarray([1; 3; 1], [4; 5; 6], [], @max, NaN), [6; NaN; 5]);
same(accumarray([1; 3; 1], [4; 5; 6], [], @(v) {v}), {[4; 6]; []; 5});
same(accumarray({[1 2], [2 1]}, [7 8]), [0 7; 8 0]);
same(issparse(accumarray([1 2], 3, [], [], 0, true)), true);
fails(@() accumarray([1; 5], 1, [2 1]));

%% rearranging large arrays and cells agrees with subscripts
A = reshape(1:150 * 130 * 4, 150, 130, 4);
B = permute(A, [3 2 1]);
same(squeeze(B(2, :, :)), A(:, :, 2)');
same(circshift(A, [40 -1]), A([111:150, 1:110], [2:130, 1], :));
same(repmat(A, 2, 1), [A; A]);
same(rot90(A), permute(A(:, end:-1:1, :), [2 1 3]));
same(fliplr({1, 'a'}), {'a', 1});
same(repelem({1; 'a'}, [2 1]), {1; 1; 'a'});
fails(@() repmat(1:3, 1e9, 1e9));
fails(@() repmat(speye(3), 0, 1e18));
