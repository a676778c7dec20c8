function ratio = guarded_ratio(above, below, constant)
% A ratio with a constant added to both sides, and 1 where both are still zero.
ratio = (above + constant) ./ (below + constant);
if constant == 0
    ratio(below == 0) = 1;
end
end
