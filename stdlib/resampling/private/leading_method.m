function [method, rest] = leading_method(rest)
% Takes a method of interpolation from before name-value pairs, or gives 'linear' if none is there.
method = 'linear';
if mod(numel(rest), 2) == 1
    [method, rest] = deal(rest{1}, rest(2:end));
end
end
