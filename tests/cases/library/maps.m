%% a map takes its types from its contents
m = containers.Map({'b', 'a'}, [2 1]);
same({m.KeyType, m.ValueType, m.Count}, {'char', 'double', uint64(2)});
same([size(m), numel(m), length(m), isempty(m)], [2 1 2 2 0]);
same(containers.Map([1 2], {'x', 'yz'}).ValueType, 'char');
same(containers.Map('a', [1 2 3]).ValueType, 'any');
same(containers.Map(int32(1), 2, 'UniformValues', false).KeyType, 'int32');
same(keys(containers.Map()), cell(1, 0));
fails(@() containers.Map({'a', 'b'}, [1 2 3]));

%% numeric keys sort by value and keep every digit
m = containers.Map('KeyType', 'uint64', 'ValueType', 'any');
big = intmax('uint64');
m(big) = 'last';
m(big - 1) = 'before';
m(3) = 'first';
same(m.values, {'first', 'before', 'last'});
same(m.keys(), {uint64(3), big - 1, big});
same(m.isKey({3, 4, 'a'}), [true false false]);
fails(@() m('a'), 'MATLAB:Containers:TypeMismatch');
fails(@() m(4), 'MATLAB:Containers:Map:NoKey');

%% indexing goes on into a stored value
m = containers.Map();
m("s") = struct('v', [1 2 3]);
m('s').v(2) = 9;
same(m('s').v(2:end), [9 3]);
holder.map = m;
holder.map('') = {1};
same(values(m, {''; 's'}), {{1}; struct('v', [1 9 3])});

%% a map stays whole as it grows and shrinks
m = containers.Map('KeyType', 'char', 'ValueType', 'double');
for k = 1:600
    m(sprintf('key%03d', k)) = k;
end
for k = 1:2:600
    m.remove(sprintf('key%03d', k));
end
same(cell2mat(values(m)), 2:2:600);
same(arrayfun(@(k) isKey(m, sprintf('key%03d', k)), 1:600), mod(1:600, 2) == 0);
fails(@() remove(m, {'key002', 'absent'}));
same(m('key002'), 2);
remove(m, keys(m));
same(isempty(m), true);

%% stacking merges maps, and the later value wins
a = containers.Map({'x', 'y'}, [1 2]);
b = [a; containers.Map('y', 5)];
same(values(b), {1, 5});
same(a('y'), 2);
same(contains(evalc('a'), sprintf('Count: 2\n      KeyType: char\n    ValueType: double')), true);

%% getfield, setfield and substruct follow a path
s = setfield(struct(), 'a', {2}, 'b', {3}, 7);
same(s.a(2).b, [0 0 7]);
same(getfield(s, 'a', {2}, 'b', {':'}), [0; 0; 7]);
same(subsref(s, substruct('.', 'a', '()', {2}, '.', 'b')), [0 0 7]);
same(evalc('celldisp({1, {''x''}}, ''c'')'), sprintf('\nc{1} =\n\n     1\n\n\nc{2}{1} =\n\nx\n\n'));

%% blocks need not line up from one band to the next
same(cell2mat({1, [2 3]; [4 5], 6}), [1 2 3; 4 5 6]);
A = reshape(1:24, 2, 3, 4);
same(cell2mat(mat2cell(A, [1 1], [2 0 1], [3 1])), A);
fails(@() cell2mat({1, 'a'}), 'MATLAB:cell2mat:MixedDataTypes');
[B, n] = shiftdim(ones(1, 1, 3));
same([size(B), n, size(shiftdim(B, -1))], [3 1 2 1 3]);
