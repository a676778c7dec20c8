function Q = unwrap(P, tolerance, dim)
% Remove the jumps from phase angles by adding multiples of 2*pi.
%
% Q = unwrap(P)
% Q = unwrap(P, tolerance)        leaves jumps smaller than this; pi by default
% Q = unwrap(P, tolerance, dim)
%
% Example:
%     Q = unwrap([0 3 -3 0])
if nargin < 2 || isempty(tolerance)
    tolerance = pi;
end
if nargin < 3
    dim = default_dimension(P);
end
[Q, restore] = as_columns(as_float(P), dim);
for k = 1:size(Q, 2)
    known = find(isfinite(Q(:, k)));
    jumps = diff(Q(known, k), 1, 1);
    % A jump of exactly pi stays.
    turns = sign(jumps) .* ceil(abs(jumps) / (2 * pi) - 0.5) .* (abs(jumps) >= tolerance);
    if ~isempty(turns)
        Q(known(2:end), k) = Q(known(2:end), k) - 2 * pi * cumsum(turns);
    end
end
Q = restore(Q);
end
