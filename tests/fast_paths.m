% Loops have their own code for operators and common builtins. It must give what the builtin gives, or leave the case to it.
% With the argument 'all', more classes and values are tried.
classes = {'double', 'single', 'uint8', 'int8', 'logical'};
values = [0 1 2 -3 0.1 -2.5 128 255 256 NaN Inf -Inf];
if isequal(argv, {'all'})
    classes = [classes, {'uint16', 'int16', 'uint32', 'int32', 'int64', 'char'}];
    values = [values, -0, -1, 0.5, 7, 127, 65536, 2^31, 2^32, 2^53, 1e300];
end
[left, right] = ndgrid(values);

operators = {'plus' '+'; 'minus' '-'; 'times' '.*'; 'rdivide' './'; 'power' '.^'; 'mpower' '^'; 'lt' '<'; 'eq' '=='; 'and' '&'};
of_two = {'min', 'max', 'mod', 'rem', 'bitand', 'bitor', 'bitxor', 'bitshift', 'bitget', 'bitset', 'atan2', 'hypot', 'xor', 'isequal'};
of_one = {'abs', 'floor', 'ceil', 'round', 'fix', 'sqrt', 'sign', 'exp', 'log', 'log2', 'log10', 'sin', 'cosd', 'tand', 'asin', ...
    'acosh', 'atanh', 'isnan', 'real', 'imag', 'conj', 'double', 'single', 'uint8', 'int32', 'logical'};
of_lanes = {'sum', 'prod', 'mean', 'var', 'std', 'min', 'max', 'median', 'mode', 'any', 'all', 'sort', 'norm', 'nnz', 'find'};

differences = 0;
for first = classes
    A = converted(left(:), first{1});
    for name = of_one
        for operand = {'A(k)', '[A(k) A(k)]'}
            differences = differences + differs(name{1}, [name{1} '(%s)'], operand, A(1:numel(values)), []);
        end
    end
    for name = of_lanes
        differences = differences + differs(name{1}, [name{1} '(%s)'], {'[A(k) B(k) B(k)]'}, A, converted(right(:), first{1}));
    end
    for second = classes
        B = converted(right(:), second{1});
        for operands = {'A(k)', 'B(k)'; '[A(k) A(k)]', 'B(k)'}'
            for operator = operators'
                differences = differences + differs(operator{1}, ['%s ' operator{2} ' %s'], operands, A, B);
            end
            for name = of_two
                differences = differences + differs(name{1}, [name{1} '(%s, %s)'], operands, A, B);
            end
        end
    end
end
assert(differences == 0);

function A = converted(values, name)
if strcmp(name, 'logical')
    A = values > 0;
elseif strcmp(name, 'char')
    A = char(uint16(values));
else
    A = cast(values, name);
end
end

function is_different = differs(name, form, operands, A, B)
% Whether the expression that is written out gives, for any k, something else than feval does.
written = sprintf(form, operands{:});
got = outcomes(written, A, B);
wanted = outcomes(sprintf('feval(''%s'', %s)', name, strjoin(operands, ', ')), A, B);
k = find(~cellfun(@is_same, got, wanted), 1);
is_different = ~isempty(k);
if is_different
    fprintf(2, '%s, with %s and %s, at k = %d: %s, not %s\n', written, class(A), class(B), k, mat2str(got{k}), mat2str(wanted{k}));
end
end

function results = outcomes(expression, A, B)
% The value, or the error's identifier, for each k. The loop is new text, so that it is compiled for these classes.
results = cell(size(A));
k = 1;
eval(['while k <= numel(A), try, while k <= numel(A), r = ' expression '; results{k} = r; k = k + 1; end, ' ...
    'catch problem, results{k} = problem.identifier; k = k + 1; end, end']);
end

function tf = is_same(a, b)
tf = isequaln(a, b) && strcmp(class(a), class(b)) && (~isfloat(a) || isequaln(1 ./ a, 1 ./ b));
end
