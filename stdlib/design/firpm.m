function [b, ripple] = firpm(n, edges, levels, varargin)
% Design the 1-D linear-phase FIR filter whose largest error is least.
%
% [b, ripple] = firpm(n, f, a)   order n; f has two edges for each band, with 1 at half the sampling rate,
%                                and a the response that is wanted at each
% b = firpm(n, f, a, w)          w weighs the error in each band
% b = firpm(..., type)           antisymmetric: 'hilbert', or 'differentiator', whose error is relative
% b = firpm(..., {density})      of the grid on which the error is judged; 16
%
% Example:
%     b = firpm(10, [0 0.4 0.6 1], [1 1 0 0])
validateattributes(n, {'numeric'}, {'scalar', 'integer', '>=', 3}, '', 'The order');
validateattributes(edges, {'numeric'}, {'vector', 'real', '>=', 0, '<=', 1, 'nondecreasing'}, '', 'The band edges');
validateattributes(numel(edges), {'numeric'}, {'even'}, '', 'The number of band edges');
validateattributes(levels, {'numeric'}, {'real', 'finite', 'numel', numel(edges)}, '', 'The response');
[n, edges, levels] = deal(double(n), reshape(double(edges), 2, []), reshape(double(levels), 2, []));
[weights, type, density] = deal(ones(1, size(edges, 2)), '', 16);
for given = varargin
    if iscell(given{1})
        density = given{1}{1};
        validateattributes(density, {'numeric'}, {'scalar', 'integer', 'positive'}, '', 'The density');
    elseif is_text_scalar(given{1})
        type = validatestring(given{1}, {'hilbert', 'differentiator'}, '', 'The type');
    else
        weights = given{1};
        validateattributes(weights, {'numeric'}, {'positive', 'finite', 'numel', size(edges, 2)}, '', 'The weights');
    end
end
if isempty(type) && mod(n, 2) == 1 && edges(end) == 1 && levels(end) ~= 0
    warning('signal:firpm:invalidOrder', 'A filter of odd order cannot pass the highest frequency, so the order is raised by one.');
    n = n + 1;
end

% The response is a sum of cosines, or of sines, with one term for each pair of taps.
delays = n / 2:-1:~isempty(type) / 2;
step = 1 / (density * numel(delays));
[f, wanted, weight] = deal([]);
for band = 1:size(edges, 2)
    points = [(edges(1, band):step:edges(2, band) - step + 1e-12)'; edges(2, band)];
    shares = (points - edges(1, band)) / max(diff(edges(:, band)), realmin);
    [f, wanted] = deal([f; points], [wanted; levels(1, band) + shares * diff(levels(:, band))]);
    is_relative = strcmp(type, 'differentiator') && any(levels(:, band));
    weight = [weight; weights(band) ./ (points / 2) .^ is_relative];
end
terms = sin(pi * (f * delays + isempty(type) / 2));
% Where every term vanishes, no choice of taps changes the error.
is_free = max(abs(terms), [], 2) > 1e-9;
[amounts, ripple] = least_worst_fit(terms(is_free, :) .* weight(is_free), wanted(is_free) .* weight(is_free));
half = [amounts' / 2, zeros(1, n + 1 - numel(delays))];
b = half + (2 * isempty(type) - 1) * flip(half);
if strcmp(type, 'hilbert')
    b = -b;
end
end

function [amounts, ripple] = least_worst_fit(terms, wanted)
% Remez's exchange; Parks and McClellan, IEEE Trans. Circuit Theory 19, 1972.
count = size(terms, 2) + 1;
if numel(wanted) < count
    error('signal:firpm:tooNarrow', 'The bands are too narrow for this order; raise the density.');
end
reference = round(linspace(1, numel(wanted), count))';
for iteration = 1:250
    solution = [terms(reference, :), (-1) .^ (1:count)'] \ wanted(reference);
    amounts = solution(1:end - 1);
    misses = wanted - terms * amounts;
    ripple = max(abs(misses));
    if ripple <= abs(solution(end)) * (1 + 1e-9) + 1e-12 * max(abs(wanted))
        return
    end
    % The worst point of each run of one sign, among those that are as bad as the reference.
    candidates = union(find(abs(misses) >= abs(solution(end))), reference);
    runs = cumsum([1; diff(misses(candidates) > 0) ~= 0]);
    [~, order] = sortrows([runs, -abs(misses(candidates))]);
    reference = candidates(order([true; diff(runs) > 0]));
    while numel(reference) > count
        [~, least] = min(abs(misses(reference)));
        if numel(reference) == count + 1 || any(least == [1, numel(reference)])
            reference(1 + (numel(reference) - 1) * (abs(misses(reference(end))) < abs(misses(reference(1))))) = [];
        else
            reference(least - (abs(misses(reference(least - 1))) < abs(misses(reference(least + 1)))) + [0 1]) = [];
        end
    end
    if numel(reference) < count
        break
    end
end
warning('signal:firpm:DidNotConverge', 'The design did not converge; check its response.');
end
