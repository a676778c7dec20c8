function names = numbered_names(stem, numbers)
% A row of names such as Var1, Var2.
names = arrayfun(@(k) sprintf('%s%d', stem, k), reshape(numbers, 1, []), 'UniformOutput', false);
end
