%% files from other writers load alike in every version
% SciPy wrote the files of versions 4 and 7, and h5py laid out the one of version 7.3.
for name = {'version4', 'version7', 'version7_3'}
    S = load(datafile(['mat/' name{1} '.mat']));
    same({S.matrix, S.z, S.label}, {[1 2 3; 4 5 6], [1+2i, 3-4i], 'coins'});
    same(full(S.thin), [0 7; 8 0; 0 0]);
end
for name = {'version7', 'version7_3'}
    S = load(datafile(['mat/' name{1} '.mat']));
    same(S.volume, reshape(int16(1:2400), 20, 30, 4));
    same(S.mixed, {true, zeros(0, 3), 'x'});
    same(S.records, struct('name', {'a', 'b'}, 'area', {1, 2}));
    same(fieldnames(S.records), {'name'; 'area'});
end

%% every class survives save and load
values = {int8(-5), uint64(18446744073709551615), single([1+2i 3]), true(2, 0), '', 'größe 原始', ['ab'; 'cd'], ...
    sparse([0 1i; 2 0]), sparse([true false]), sparse(3, 2), {}, cell(1, 2), struct(), struct('a', {}), ...
    ["a", ""; "ü", string(missing)], ones(2, 1, 3, 2), NaN};
for version = {'-v6', '-v7'}
    save('all.mat', 'values', version{1});
    S = load('all.mat');
    for k = 1:numel(values)
        same(S.values{k}, values{k});
        same(issparse(S.values{k}), issparse(values{k}));
    end
end

%% function handles keep what they captured
gain = 3;
scale = @(x) gain * x;
twice = @(x) scale(scale(x));
named = @max;
save handles twice named
clear
load handles
same(twice(2), 18);
same(named([1 5]), 5);

%% objects come back, and handle objects stay shared
first = Node(1); second = Node(2);
first.next = second; second.next = first;
lookup = containers.Map({'a', 'b'}, [1 2]);
T = table([1; 2], 'VariableNames', {'Area'});
save objects first second lookup T
S = load('objects');
same(S.first.next.value, 2);
assert(S.first.next == S.second && S.second.next == S.first && S.first ~= first);
same(S.lookup('b'), 2);
same(S.T.Area, [1; 2]);
%file Node.m
classdef Node < handle
    properties
        value
        next
    end
    methods
        function node = Node(value)
            node.value = value;
        end
    end
end

%% an object of an unknown class is named in a warning, and loads as a struct
S = load(datafile('mat/version7.mat'), 'stranger');
same(S.stranger, struct('size', 4));
assert(contains(lastwarn, 'stranger') && contains(lastwarn, 'Lens'));

%% wildcards, regular expressions and -struct pick variables
a1 = 1; a2 = 2; b = 3;
save picked a*
same(load('picked'), struct('a1', 1, 'a2', 2));
same(load('picked', '-regexp', '2$'), struct('a2', 2));
s = struct('x', 1, 'y', 2);
save('fields.mat', '-struct', 's', 'y');
same(load('fields.mat'), struct('y', 2));
S = load('fields.mat', 'absent');
assert(contains(lastwarn, 'absent'));
save old b -v4
save old a1 -append
same(load('old'), struct('b', 3, 'a1', 1));

%% a text file is loaded under its own name
load 2-rows.txt
same(X2_rows, [1 2 3; 4 5 6]);
same(load('comma.txt'), [1.5 2; 3 4.25]);
fails(@() load('ragged.txt'));
%file 2-rows.txt
% a comment
1, 2 3

4 5,6 % another
%file comma.txt
1,5;2
3;4,25
%file ragged.txt
1 2
3

%% a truncated MAT-file is an error, and changes no variable
a = 1:100; b = 2;
save whole a b
id = fopen('whole.mat'); bytes = fread(id); fclose(id);
id = fopen('cut.mat', 'w'); fwrite(id, bytes(1:end - 9)); fclose(id);
a = 0;
try
    load cut
catch failure
end
assert(contains(failure.message, 'cut') && contains(failure.message, 'truncated'));
same(a, 0);

%% matfile reads and changes parts of a variable
m = matfile('parts');
m.A = [1 2; 3 4];
m.A(3, :) = [5 6];
m.name = 'kept';
same(load('parts'), struct('A', [1 2; 3 4; 5 6], 'name', 'kept'));
m = matfile('parts.mat');
same({m.A(2:3, 1), size(m, 'A'), who(m)}, {[3; 5], [3 2], {'A'; 'name'}});
fails(@() subsasgn(m, substruct('.', 'A'), 0));

%% loading a damaged function handle runs nothing
f = @(x) mkdir('ran');
save bad f -v6
id = fopen('bad.mat'); bytes = fread(id)'; fclose(id);
start = strfind(char(bytes), char(kron(double('@(x)'), [1 0])));
bytes(start + (0:2:6)) = '@pi+';
id = fopen('bad.mat', 'w'); fwrite(id, bytes); fclose(id);
S = load('bad');
assert(isstruct(S.f) && ~isfolder('ran') && contains(lastwarn, 'no function'));

%% a handle of a local function is named in a warning
f = @hidden;
save local f
assert(contains(lastwarn, 'hidden'));
function hidden
end
