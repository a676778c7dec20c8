%% bestblk prefers sizes that divide the image
same(bestblk([640 800], 72), [64 50]);
same(bestblk([30 40]), [30 40]);
[mb, nb] = bestblk([300 512]);
same([mb nb], [100 64]);

%% blkproc applies a function to each block
A = reshape(1:24, 4, 6);
same(blkproc(A, [2 3], @(b) sum(b(:))), [33 105; 45 117]);
same(blkproc(A, [2 2], @(b) b(1) * ones(2)), kron(A(1:2:4, 1:2:6), ones(2)));
same(blkproc(uint8(A), [4 2], @(b) max(b(:))), uint8([8 16 24]));

%% blkproc pads partial blocks with zeros
same(blkproc(ones(3, 5), [2 2], @(b) sum(b(:))), [4 4 2; 2 2 1]);
same(blkproc(ones(3, 5), [2 2], @(b) numel(b)), 4 * ones(2, 3));

%% blkproc takes names, expressions and extra parameters
A = [1 2 3 4; 5 6 7 8];
same(blkproc(A, [2 2], 'mean2'), [3.5 5.5]);
same(blkproc(A, [2 2], @(b, k) k * b(1), 10), [10 30]);
same(blkproc(A, [2 2], 'P1 * x', [0 1; 1 0]), [5 6 7 8; 1 2 3 4]);

%% colfilt sliding pads with zeros
A = magic(5);
near(colfilt(A, [3 3], 'sliding', @sum), conv2(A, ones(3), 'same'), 1e-12);
want = zeros(5);
want(2:4, 2:4) = [1 1 1; 4 5 3; 4 2 2];
same(colfilt(A, [3 3], 'sliding', @min), want);

%% nlfilter hands over each neighbourhood the right way up
A = magic(4);
same(nlfilter(A, [3 3], @(b) b(1, 3)), [0 0 0 0; A(1:3, 2:4) zeros(3, 1)]);
same(nlfilter(A, [1 3], @(b) sum(b)), conv2(A, [1 1 1], 'same'));
same(nlfilter(uint8([1 9 2; 3 4 5]), [3 1], @(b) max(b)), uint8([3 9 5; 3 9 5]));

%% blkproc overlaps blocks and pads indexed images with ones
A = magic(4);
same(blkproc(A, [1 1], [1 1], inline('sum(x(:))')), conv2(A, ones(3), 'same'));
same(blkproc(2 * ones(3), 'indexed', [2 2], @(b) min(b(:))), [2 1; 1 1]);

%% text callbacks find the user's functions
same(blkproc(magic(4), [2 2], 'corner_of'), [16 3; 9 6]);
same(nlfilter(magic(3), [1 1], 'P1 * corner_of(x)', 2), 2 * magic(3));
%file corner_of.m
function y = corner_of(x)
y = x(1);
end

%% colfilt is the same in parts, and agrees with nlfilter
A = randi(50, 11, 13);
want = nlfilter(A, [2 3], @(x) max(x(:)));
same(colfilt(A, [2 3], 'sliding', @max), want);
same(colfilt(A, [2 3], [4 5], 'sliding', 'max'), want);
means = blkproc(A, [2 3], @(x) sum(x(:)) * ones(2, 3));
same(colfilt(A, [2 3], [5 5], 'distinct', @(x) ones(6) * x), means(1:11, 1:13));
fails(@() nlfilter(A, [3 3], @(x) x));
