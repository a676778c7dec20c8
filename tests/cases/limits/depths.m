%% the recursion limit can be changed, and a full stack is an ordinary error
same(get(0, 'RecursionLimit'), 500);
set(0, 'RecursionLimit', 3010);
same(descend(3000), 3000);
root = groot;
root.RecursionLimit = 20;
fails(@() descend(30), 'MATLAB:recursionLimit');
set(0, 'RecursionLimit', 1e9);
fails(@() descend(Inf), 'MATLAB:recursionLimit');
fails(@() set(0, 'RecursionLimit', 0.5));
assert(endsWith(evalc('try, set(0, ''RecursionLimit'', -1), catch err, fprintf(err.message), end'), 'not -1.'));
%file descend.m
function depth = descend(left)
depth = 0;
if left > 0, depth = 1 + descend(left - 1); end

%% calls nest 500 deep
same(descend(490), 490);
fails(@() descend(501), 'MATLAB:recursionLimit');
fails(@() through_builtins(1), 'MATLAB:recursionLimit');
again = 'eval(again)';
try, eval(again); catch problem, end
same(problem.identifier, 'MATLAB:recursionLimit');
%file descend.m
function depth = descend(left)
depth = 0;
if left > 0, depth = 1 + descend(left - 1); end
%file through_builtins.m
function y = through_builtins(x)
y = arrayfun(@through_builtins, x);

%% brackets and blocks nest 1000 deep
nested = @(opening, middle, closing, count) [repmat(opening, 1, count) middle repmat(closing, 1, count)];
same(eval(nested('(', '1', ')', 1000)), 1);
same(eval(nested('abs(', '-1', ')', 1000)), 1);
eval(nested('if 1, ', 'x = 2;', ' end,', 1000));
same(x, 2);
for parts = {'(', ')'; '[', ']'; '{', '}'; 'if 1, ', ', end'; '-', ''; '~', ''; '@() ', ''}'
    is_too_deep(@() eval(nested(parts{1}, '1', parts{2}, 1001)));
end
writelines(nested(['function f' newline], '', ['end' newline], 1001), 'f.m');
is_too_deep(@() f);
%file is_too_deep.m
function is_too_deep(action)
try, action(); catch problem, end
assert(contains(problem.message, 'nested'), '%s', problem.message);

%% an expression is 200,000 parts deep at most, however it is cut up
a = 1;
chain = repmat('+a', 1, 60000);
same(eval(['a' chain]), 60001);
same(eval(['[a' chain ', a' chain ']']), [60001 60001]);
for text = {['a' chain chain], ['max(max(a, a' chain '), a)' chain], ['a' chain '+max(a, a' chain ')']}
    try, eval(text{1}); error('it ran'); catch problem, end
    assert(contains(problem.message, '200000 parts'), '%s', problem.message);
end

%% MAT-files and JSON nest only so deep
c = 1;
for k = 1:200, c = {c}; end
save deep.mat c -v6
same(load('deep.mat').c, c);
c = {c};
try, save deeper.mat c, catch problem, end
assert(contains(problem.message, 'nested more than 200'));
% One more cell round the stored variable.
file = fopen('deep.mat'); words = fread(file, '*uint32'); fclose(file);
outer = words(33:44);
outer(2) = outer(2) + 48;
file = fopen('deeper.mat', 'w'); fwrite(file, [words(1:32); outer; words(33:end)], 'uint32'); fclose(file);
try, load deeper.mat, catch problem, end
assert(contains(problem.message, 'nested too deeply'), '%s', problem.message);
fails(@() jsondecode(repmat('[', 1, 1e5)), 'MATLAB:json:ExpectedValue');

%% cells nested millions deep overflow no stack
depth = 4e6;
c = {};
for k = 1:depth, c = {c}; end
copy = c;
copy{1}{1}{2} = 1;
assert(isequal(c, {c{1}}) && ~isequal(c, copy));
same(whos('c').bytes, 104 * depth);
assert(contains(evalc('whos c'), '4000000 elements'));
assert(contains(evalc('c'), '{1×1 cell}'));
same(cellfun(@numel, c), 1);
switch 1, case {c, 1}, otherwise, error('The label 1 was passed over.'), end
same(size(char(c)), [0 0]);
fails(@() save('deep.mat', '-fromstruct', struct('value', {c})), 'matte:file:unsupported');
fails(@() jsonencode(c), 'MATLAB:json:TooDeep');
fails(@() celldisp(c), 'MATLAB:recursionLimit');
fails(@() title(c));
fails(@() string(c), 'MATLAB:invalidConversion');
fails(@() isstrprop(c, 'alpha'), 'MATLAB:invalidConversion');
clear

%% nor do chains of structs, objects and functions
[s, object, node, f, g] = deal([]);
for k = 1:3e5
    s = struct('next', s);
    object = Link(object);
    node = Node(node);
    f = @() f();
    g = closure(g);
end
for chain = {s, object, node, f, g}
    value = chain{1};
    assert(isequal(value, value) && whos('value').bytes >= 0);
    assert(~isempty(evalc('value')));
    fails(@() jsonencode(value));
end
fails(@() save('deep.mat', '-fromstruct', struct('value', {s})), 'matte:file:unsupported');
fails(@() save('deep.mat', '-fromstruct', struct('value', {node})), 'matte:file:unsupported');
fails(@() save('deep.mat', '-fromstruct', struct('value', {f})), 'matte:file:unsupported');
same(func2str(f), '@()f()');
fails(f, 'MATLAB:recursionLimit');
clear
%file Link.m
classdef Link
    properties, next, end
    methods
        function link = Link(next), link.next = next; end
    end
end
%file Node.m
classdef Node < handle
    properties, next, end
    methods
        function node = Node(next), node.next = next; end
    end
end
%file closure.m
function handle = closure(next)
handle = @inner;
    function value = inner
        value = next;
    end
end
