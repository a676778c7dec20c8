function [N, D] = rat(X, tolerance)
% Approximate numbers by continued fractions.
%
% text = rat(X)                   to within 1e-6 * norm(X(:), 1)
% text = rat(X, tolerance)
% [N, D] = rat(...)               N ./ D is near X
%
% Example:
%     [N, D] = rat(pi)
validateattributes(X, {'float'}, {'real'}, '', 'X');
if nargin < 2
    tolerance = 1e-6 * sum(abs(X(isfinite(X))));
end
[N, D, texts] = deal(X, X, cell(numel(X), 1));
for k = 1:numel(X)
    [N(k), D(k), texts{k}] = expansion(X(k), tolerance);
end
if nargout < 2
    N = char(texts);
end
end

function [numerator, denominator, text] = expansion(x, tolerance)
if ~isfinite(x)
    [numerator, denominator, text] = deal((x > 0) - (x < 0), 0, num2str(x));
    return
end
[terms, rest] = deal(round(x), x - round(x));
[current, previous] = deal([terms; 1], [1; 0]);
while rest ~= 0 && abs(x - current(1) / current(2)) > max(tolerance, eps(x))
    terms(end + 1) = round(1 / rest);
    rest = 1 / rest - terms(end);
    [current, previous] = deal(terms(end) * current + previous, current);
end
[numerator, denominator] = deal(current(1) * sign(current(2)), abs(current(2)));
text = sprintf('%d', terms(end));
for k = numel(terms) - 1:-1:1
    if k < numel(terms) - 1 || terms(end) < 0
        text = ['(' text ')'];
    end
    text = sprintf('%d + 1/%s', terms(k), text);
end
end
