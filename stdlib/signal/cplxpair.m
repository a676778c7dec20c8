function B = cplxpair(A, tolerance, dim)
% Sort numbers into conjugate pairs, by real part, with the real numbers last.
%
% B = cplxpair(A)
% B = cplxpair(A, tolerance)      relative; 100 * eps by default
% B = cplxpair(A, tolerance, dim)
%
% Example:
%     B = cplxpair([2, 1+1i, 1-1i])
if nargin < 2 || isempty(tolerance)
    tolerance = 100 * eps(class(A));
end
validateattributes(tolerance, {'float'}, {'scalar', '>=', 0, '<', 1}, '', 'The tolerance');
if nargin < 3
    dim = default_dimension(A);
end
[B, restore] = as_columns(A, dim);
for k = 1:size(B, 2)
    B(:, k) = paired(B(:, k), tolerance);
end
B = restore(B);
end

function sorted = paired(x, tolerance)
is_real = abs(imag(x)) <= tolerance * abs(x);
rest = x(~is_real);
sorted = zeros(0, 1, class(x));
while ~isempty(rest)
    % Of those with the least real part, the outermost pair comes first.
    leftmost = find(real(rest) - min(real(rest)) <= tolerance * abs(rest));
    [~, outermost] = max(imag(rest(leftmost)));
    own = leftmost(outermost);
    [distance, partner] = min(abs(rest - conj(rest(own).')));
    if isempty(own) || distance > 2 * tolerance * abs(rest(own))
        error('MATLAB:cplxpair:ComplexValuesPaired', 'A complex number has no conjugate.');
    end
    sorted = [sorted; conj(rest(own)); rest(own)];
    rest([own, partner]) = [];
end
sorted = [sorted; sort(real(x(is_real)))];
end
