function sides = size_pair(given, name)
% One positive whole number or two, as [rows columns].
if ~isnumeric(given) || ~any(numel(given) == [1 2]) || ~isreal(given) || ~all(given >= 1 & given == fix(given) & isfinite(given))
    error('images:validate:badSize', '%s must be one or two positive whole numbers.', name);
end
sides = double([given(1), given(end)]);
end
