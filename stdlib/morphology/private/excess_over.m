function difference = excess_over(upper, lower)
% The difference of two images of one class, in that class.
if islogical(upper)
    difference = upper & ~lower;
else
    difference = upper - lower;
end
end
