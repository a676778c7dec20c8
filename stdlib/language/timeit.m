function seconds = timeit(f, count)
% The typical time that a call takes, in seconds.
%
% seconds = timeit(f)         f takes no inputs
% seconds = timeit(f, count)  asks it for this many outputs
%
% Example:
%     seconds = timeit(@() sort(rand(100)));
mustBeA(f, 'function_handle');
if nargin < 2
    count = double(nargout(f) > 0);
end
% The first call also loads the function, so the second one sizes the batches.
batch_time(f, count, 1);
rough = max(batch_time(f, count, 1), 1e-7);
calls = ceil(1e-3 / rough);
seconds = median(arrayfun(@(~) batch_time(f, count, calls), 1:min(max(floor(15 / rough), 3), 11)));
end

function seconds = batch_time(f, count, calls)
outputs = cell(1, count);
start = tic;
for k = 1:calls
    [outputs{1:count}] = f();
end
seconds = toc(start) / calls;
end
