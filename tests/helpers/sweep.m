function sweep(name, count)
% Calls a function with seeded awkward arguments. Each call is printed before it is made, so that a crash names it.
awkward = {'[]', 'NaN', 'Inf', '-1', '0', '1', '2', '3', '0.5', '1e15', '1+2i', '[2 3]', '[3; 0; -2]', '[1 NaN 3]', ...
    'zeros(0, 3)', 'magic(4)', 'magic(4)', 'uint8(magic(5))', 'uint8(magic(5))', 'eye(5) > 0', 'ones(2, 3, 2, 2)', 'ones(4, 4, 3) / 2', ...
    'single([1 2; Inf 4])', 'int8(-128)', 'true', '[1 2; 3 4] * 1i', 'speye(3)', '''''', '''text''', '"text"', '["a" "b"]', ...
    '{}', '{1, ''a''}', 'struct(''a'', 1)', 'struct([])', '@sin'};
% These would rightly take as many iterations as they are asked for.
if any(strcmp(name, {'deconvblind', 'deconvlucy'}))
    awkward = strrep(awkward, '1e15', '15');
end
values = cellfun(@eval, awkward, 'UniformOutput', false);
% A generator of its own, since the function may reseed the shared one.
state = sum(double(name) .* (1:numel(name)));
for k = 0:count
    chosen = zeros(1, (k > 0) * (1 + mod(k, 3)) + 3 * (mod(k, 17) == 16));
    for place = 1:numel(chosen)
        state = mod(16807 * state, 2147483647);
        chosen(place) = 1 + mod(state, numel(awkward));
        % Most checks lie behind that of the first argument.
        if place == 1 && mod(k, 2) == 0
            chosen(place) = 16 + mod(state, 7);
        end
    end
    fprintf(2, '\ncall: %s(%s)\n', name, strjoin(awkward(chosen), ', '));
    attempt(name, values(chosen), 1 + (mod(k, 5) == 4));
end
end

function attempt(name, inputs, output_count)
try
    if exist(name, 'class') ~= 8
        output_count = min(output_count, abs(nargout(name)));
    end
    [outputs{1:output_count}] = feval(name, inputs{:});
catch problem
    if strcmp(problem.identifier, 'matte:internal')
        rethrow(problem);
    end
end
end
