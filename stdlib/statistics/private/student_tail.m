function p = student_tail(angle, freedom)
% The chance that Student's |t| exceeds sqrt(freedom) * tan(angle), for whole degrees of freedom.
%
% Abramowitz and Stegun 26.7.3 and 26.7.4 give the rest as the first terms of a series. A small
% tail is summed from the later terms instead, since subtracting from 1 would lose it.
if freedom < 1 || isnan(angle)
    p = NaN;
    return
end
is_odd = mod(freedom, 2);
used = floor(freedom / 2);
series = @(count) cumprod([1, cos(angle) ^ 2 * ((1:2:2 * count) + is_odd) ./ ((2:2:2 * count) + is_odd)]);
factor = sin(angle) * (2 / pi * cos(angle)) ^ is_odd;
terms = series(used);
p = 1 - is_odd * 2 / pi * angle - factor * sum(terms(1:used));
if p < 1e-3
    terms = series(used + ceil(-20 / log(cos(angle))));
    p = factor * sum(terms(used + 1:end));
end
end
