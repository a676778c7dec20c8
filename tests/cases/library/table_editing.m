%% variables are added, changed, renamed and deleted
T = table([1; 2], 'VariableNames', {'a'});
T.b = {'x'; 'y'};
T.a(2) = 5;
T.b{1} = 'z';
T.Properties.VariableNames{'a'} = 'count';
same(table2cell(T), {1, 'z'; 5, 'y'});
same([T.b{:}], 'zy');
same(T.count(end), 5);
T.b = [];
same(T.Properties.VariableNames, {'count'});
fails(@() subsasgn(T, substruct('.', 'count'), [1; 2; 3]), 'MATLAB:table:RowDimensionMismatch');

%% rows are appended and deleted
T = table();
T = [T; table(1, {'a'}, 'VariableNames', {'n', 'name'})];
T = [T; {2, 'b'}];
T(end + 1, :) = {3, 'c'};
T.n(5) = 9;
same(table2cell(T), {1, 'a'; 2, 'b'; 3, 'c'; 0, []; 9, []});
T(T.n == 0 | T.n == 9, :) = [];
T{:, 'n'} = [7; 8; 6];
same(sortrows(T).name, {'c'; 'a'; 'b'});
same(sortrows(T, -2).n, [6; 8; 7]);
same([head(T, 1); tail(T, 2)], T);

%% rows can have names
T = table([1; 2], [3 4; 5 6], 'RowNames', {'p', 'q'});
same(T{'q', :}, [2 5 6]);
same(T.Var1('q'), 2);
T{'r', :} = [7 8 9];
same(T.Properties.RowNames, {'p'; 'q'; 'r'});
same(T.Var2, [3 4; 5 6; 8 9]);
fails(@() T('s', :), 'MATLAB:table:UnrecognizedRowName');
fails(@() T(4, :));

%% a table is preallocated and joined
T = table('Size', [2 2], 'VariableTypes', {'uint8', 'logical'}, 'VariableNames', ["a", "b"]);
T.a(2) = 300;
same(T.a, uint8([0; 255]));
c = [1; 2];
same(addvars(T, c, 'Before', 'b').Properties.VariableNames, {'a', 'c', 'b'});
same(removevars([T, table(c)], 'c'), T);
fails(@() [T, T], 'MATLAB:table:DuplicateVarNames');
fails(@() table(c, 1), 'MATLAB:table:UnequalVarLengths');

%% conversions keep rows together
S = struct('Box', {[1 2]; [3 4]}, 'Pixels', {[1; 2]; 3});
T = struct2table(S);
same(T.Box, [1 2; 3 4]);
same(T.Pixels, {[1; 2]; 3});
same(table2struct(T), S);
same(struct2table(table2struct(T, 'ToScalar', true)), T);
M = magic(3);
same(array2table(M).Properties.VariableNames, {'M1', 'M2', 'M3'});
same(table2array(array2table(M)), M);

%% a table shows each variable centred under its name
T = table([4; 19], {'a'; 'bc'}, [true; false], 'VariableNames', {'Area', 'Name', 'Ok'});
same(evalc('T'), sprintf(['\nT =\n\n  2×3 table\n\n    Area     Name      Ok  \n    ____    ______    _____\n\n' ...
    '      4     {''a'' }    true \n     19     {''bc''}    false\n\n']));
