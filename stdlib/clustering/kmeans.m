function [labels, C, sums, D] = kmeans(X, k, varargin)
% Divide the rows of X into k clusters.
%
% [labels, C, sums, D] = kmeans(X, k)    C holds the centres, sums each cluster's total distance, and D the
%                                        distance from each row to each centre; rows with NaN get NaN
% [...] = kmeans(..., name, value)
%     'Distance'      'sqeuclidean', 'cityblock', 'cosine', 'correlation' or 'hamming'
%     'Start'         'plus', 'sample', 'uniform', 'cluster', or centres with a page for each replicate
%     'Replicates'    how many starts to take the best of; 1
%     'MaxIter'       100
%     'EmptyAction'   'singleton', 'drop' or 'error'
%     'OnlinePhase'   'on' goes on to move single rows while that lowers the total; 'off'
%     'Display'       'off', 'final' or 'iter'
%     'Options'       a struct with MaxIter or Display
%
% Example:
%     [labels, C] = kmeans([1; 2; 3; 11; 12], 2)
validateattributes(X, {'numeric', 'logical'}, {'2d', 'real'}, '', 'The data');
if isrow(X)
    X = X';
end
[options, k] = read_options(k, size(X, 2), varargin);
is_whole = ~any(isnan(X), 2);
X = as_float(X(is_whole, :));
if size(X, 1) < k
    error('stats:kmeans:TooManyClusters', 'There are %d rows, too few for %d clusters.', size(X, 1), k);
elseif ~all(is_whole)
    warning('stats:kmeans:MissingDataRemoved', 'Rows with NaN are left out.');
end
[X, geometry] = with_geometry(X, options.Distance);
for replicate = 1:options.Replicates
    run = clustered(X, first_centres(X, k, geometry, options, replicate), geometry, options);
    if ~strcmp(options.Display, 'off')
        fprintf('Replicate %d, %d iterations, total sum of distances = %g.\n', replicate, run.iterations, run.total);
    end
    if replicate == 1 || run.total < best.total
        best = run;
    end
end
if ~strcmp(options.Display, 'off')
    fprintf('Best total sum of distances = %g\n', best.total);
end
[labels, D] = deal(NaN(size(is_whole)), NaN(numel(is_whole), k, class(X)));
[labels(is_whole), C, D(is_whole, :)] = deal(best.labels, best.centres, best.distances);
sums = accumarray(best.labels, own(best.distances, best.labels), [k 1]);
end

function [options, k] = read_options(k, width, args)
options = named_options(args, 'Distance', 'sqeuclidean', 'Start', 'plus', 'Replicates', [], 'MaxIter', [], ...
    'EmptyAction', 'singleton', 'OnlinePhase', 'off', 'Display', [], 'Options', struct());
for setting = {'MaxIter', 'Display'; 100, 'off'}
    if isempty(options.(setting{1})) && isfield(options.Options, setting{1})
        options.(setting{1}) = options.Options.(setting{1});
    end
    options.(setting{1}) = with_defaults({options.(setting{1})}, setting{2});
end
choices = {'Distance', {'sqeuclidean', 'cityblock', 'cosine', 'correlation', 'hamming'}; 'OnlinePhase', {'off', 'on'}
    'EmptyAction', {'singleton', 'drop', 'error'}; 'Display', {'off', 'final', 'iter'}};
for choice = choices'
    options.(choice{1}) = validatestring(options.(choice{1}), choice{2}, '', choice{1});
end
if isnumeric(options.Start)
    [k, options.Replicates] = with_defaults({k, options.Replicates}, size(options.Start, 1), size(options.Start, 3));
    validateattributes(options.Start, {'numeric'}, {'size', [k, width, options.Replicates]}, '', 'Start');
else
    options.Start = validatestring(options.Start, {'plus', 'sample', 'uniform', 'cluster'}, '', 'Start');
    options.Replicates = with_defaults({options.Replicates}, 1);
end
validateattributes([k, options.Replicates, options.MaxIter], {'numeric'}, {'numel', 3, 'integer', 'positive'}, '', ...
    'Each of k, Replicates and MaxIter');
k = double(k);
end

function [X, geometry] = with_geometry(X, distance)
geometry.measure = distance_measure(X, strrep(distance, 'sqe', 'squarede'));
geometry.centre = @(rows) mean(rows, 1);
if any(strcmp(distance, {'cityblock', 'hamming'}))
    geometry.centre = @(rows) median(rows, 1);
end
if strcmp(distance, 'hamming')
    validateattributes(X, {'numeric'}, {'binary'}, '', 'Data for the Hamming distance');
    geometry.measure = @(A, B) pdist2(A, B, 'cityblock') / size(A, 2);
elseif any(strcmp(distance, {'cosine', 'correlation'}))
    X = directions(X, distance);
    if any(isnan(X(:)))
        error('stats:kmeans:ZeroData', 'The %s distance is not defined for a row that is zero or constant.', distance);
    end
end
end

function C = first_centres(X, k, geometry, options, replicate)
if isnumeric(options.Start)
    C = cast(options.Start(:, :, replicate), class(X));
    return
end
switch options.Start
    case 'sample'
        C = X(randperm(size(X, 1), k), :);
    case 'uniform'
        C = min(X, [], 1) + rand(k, size(X, 2)) .* (max(X, [], 1) - min(X, [], 1));
    case 'cluster'
        tenth = X(randperm(size(X, 1), max(floor(size(X, 1) / 10), k)), :);
        [~, C] = kmeans(tenth, k, 'Distance', options.Distance, 'Start', 'sample');
    case 'plus'
        % Each is drawn in proportion to its distance from those before; Arthur and Vassilvitskii, 2007.
        [C, nearest] = deal(X(randi(size(X, 1)), :), Inf);
        for next = 2:k
            nearest = min(nearest, double(geometry.measure(X, C(end, :))));
            shares = cumsum(nearest);
            C(next, :) = X(find(shares >= rand * shares(end), 1), :);
        end
end
end

function run = clustered(X, C, geometry, options)
D = geometry.measure(X, C);
[~, labels] = min(D, [], 2);
changed = 1:size(C, 1);
for iteration = 1:options.MaxIter
    reportprogress('Clustering', (iteration - 1) / options.MaxIter);
    [labels, changed] = without_empties(labels, changed, D, options.EmptyAction);
    for cluster = changed
        C(cluster, :) = geometry.centre(X(labels == cluster, :));
    end
    D(:, changed) = geometry.measure(X, C(changed, :));
    [least, nearest] = min(D, [], 2);
    costs = own(D, labels);
    moved = find(least < costs);
    if isempty(moved) && strcmp(options.OnlinePhase, 'on')
        [moved, nearest] = single_move(X, labels, D, geometry);
    end
    if strcmp(options.Display, 'iter')
        fprintf('%6d %8d moved %14g\n', iteration, numel(moved), sum(costs));
    end
    if isempty(moved)
        break
    elseif iteration == options.MaxIter
        warning('stats:kmeans:FailedToConverge', 'The clusters did not settle in %d iterations.', iteration);
    else
        changed = unique([labels(moved); nearest(moved)])';
        labels(moved) = nearest(moved);
    end
end
reportprogress('', []);
run = struct('labels', labels, 'centres', C, 'distances', D, 'total', sum(costs), 'iterations', iteration);
end

function costs = own(D, labels)
costs = D((1:numel(labels))' + numel(labels) * (labels - 1));
end

function [labels, changed] = without_empties(labels, changed, D, action)
counts = accumarray(labels, 1, [size(D, 2), 1]);
if strcmp(action, 'error') && ~all(counts)
    error('stats:kmeans:EmptyCluster', 'A cluster lost all its rows.');
elseif strcmp(action, 'singleton')
    for empty = find(counts == 0)'
        [~, farthest] = max((own(D, labels) + 1) .* (counts(labels) > 1));
        changed = union(changed, [labels(farthest), empty]);
        counts([labels(farthest), empty]) = counts([labels(farthest), empty]) + [-1; 1];
        labels(farthest) = empty;
    end
end
end

function [moved, targets] = single_move(X, labels, D, geometry)
% Hartigan's test allows for the shift of both centres. It is exact for squared distances, so the move is checked.
counts = accumarray(labels, 1, [size(D, 2), 1]);
joining = D .* (counts ./ (counts + 1))';
joining(labels == 1:size(D, 2)) = Inf;
[costs, targets] = min(joining, [], 2);
[gains, order] = sort(own(D, labels) .* counts(labels) ./ (counts(labels) - 1) - costs, 'descend');
spread = @(members) sum(geometry.measure(X(members, :), geometry.centre(X(members, :))));
for moved = order(gains > 0 & counts(labels(order)) > 1)'
    [from, to, it] = deal(labels == labels(moved), labels == targets(moved), (1:numel(labels))' == moved);
    if spread(from & ~it) + spread(to | it) < (1 - 1e-12) * (spread(from) + spread(to))
        return
    end
end
moved = [];
end
