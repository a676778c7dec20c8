%% a title, semicolons, decimal commas and empty rows are understood
same(readmatrix('report.csv'), [NaN 1234.5 2; NaN 0.25 NaN; NaN -3 4]);
T = readtable('report.csv', 'VariableNamingRule', 'preserve');
same(T.Properties.VariableNames, {'Name', 'Mean area', 'n'});
same(T.Name, {'a; b'; 'say "c"'; 'd'});
same(T.('Mean area'), [1234.5; 0.25; -3]);
T = readtable('report.csv');
same(T.MeanArea, [1234.5; 0.25; -3]);
%file report.csv
Report of week 3;;
;;
Name;Mean area;n
"a; b";1.234,5;2

"say ""c""";0,25;
d;-3;4
;;

%% a short row is a note above the headings, and data below them
same(readmatrix('notes.csv'), [NaN 1 NaN; NaN 2 3; NaN 4 5]);
%file notes.csv
Year,2024
name,x,y
a,1
b,2,3
c,4,5

%% a byte-order mark and UTF-16 are no part of the data
for bytes = {[239 187 191 double(sprintf('1,2\r\n3,4\r\n'))], [255 254 kron(double(sprintf('1\t2\r3\t4')), [1 0])]}
    id = fopen('a.csv', 'w'); fwrite(id, bytes{1}); fclose(id);
    for read = {@readmatrix, @csvread, @dlmread, @load, @importdata}
        same(read{1}('a.csv'), [1 2; 3 4]);
    end
end

%% a guessed code page is named in a warning, and a stray byte does not spoil UTF-8
id = fopen('a.csv', 'w'); fwrite(id, double(sprintf('Größe der Fläche,1\n'))); fclose(id);
same(readcell('a.csv'), {'Größe der Fläche', 1});
assert(contains(lastwarn, 'Encoding'));
id = fopen('b.txt', 'w'); fwrite(id, [repmat([195 164], 1, 4), 32, 235]); fclose(id);
same(fileread('b.txt'), ['ääää ' char(65533)]);

%% a comma that may mark decimals or thousands is not guessed at
try
    readmatrix('doubt.csv');
catch failure
end
assert(contains(failure.message, '1,234') && contains(failure.message, 'DecimalSeparator'));
same(readmatrix('doubt.csv', 'DecimalSeparator', ','), [1.234 5]);
same(readmatrix('doubt.csv', 'DecimalSeparator', '.'), [1234 5]);
fails(@() readmatrix('column.csv'));
same(readmatrix('column.csv', 'DecimalSeparator', ','), [1.5; 2.25]);
same(readmatrix('column.csv', 'Delimiter', ','), [1 5; 2 25]);
%file column.csv
area
1,5
2,25
%file doubt.csv
1,234;5

%% a field that is no number is named in a warning
same(readmatrix('units.csv'), [1 2; 3 NaN; 5 6; 7 8]);
assert(contains(lastwarn, '4 mm') && contains(lastwarn, 'line 3'));
fails(@() csvread('units.csv', 1, 0));
%file units.csv
x,y
1,2
3,4 mm
5,6
7,8

%% ranges and header lines pick part of a file
writematrix(reshape(1:12, 3, 4), 'a.csv');
same(readmatrix('a.csv', 'Range', 'B2:C3'), [5 8; 6 9]);
same(readmatrix('a.csv', 'NumHeaderLines', 2, 'OutputType', 'uint8'), uint8([3 6 9 12]));
same(dlmread('a.csv', ',', [0 1 1 2]), [4 7; 5 8]);
same(csvread('a.csv', 1, 3), [11; 12]);

%% importdata sets text apart from numbers
[A, delimiter, lines] = importdata('headed.txt');
same({A.data, A.colheaders, delimiter, lines}, {[1 2; 3 4], {'x', 'y'}, ' ', 2});
same(A.textdata, {'Points of day one', ''; 'x', 'y'});
same(readmatrix('headed.txt'), [1 2; 3 4]);
same(dlmread('ragged.txt'), [1 2; 3 0; 4 0; 5 0]);
A = importdata('labelled.csv');
same({A.data, A.rowheaders}, {[1; 2], {'a'; 'b'}});
same(importdata('names.txt'), {'one.png'; 'two words.png'});
%file ragged.txt
1 2
3
4
5
%file headed.txt
Points of day one
x y
1 2
3   4
%file labelled.csv
a,1
b,2
%file names.txt
one.png
two words.png

%% the writers quote, spread and append
writecell({'a,b', [1 2], true; 'c"d', 1 - 2i, []}, 'a.csv');
same(fileread('a.csv'), sprintf('"a,b",1,2,1\n"c""d",1-2i,,\n'));
C = readcell('a.csv');
same(C(:, 1:2), {'a,b', 1; 'c"d', 1 - 2i});
T = table([1 2; 3 4], 'VariableNames', {'Centroid'}, 'RowNames', {'p', 'q'});
writetable(T, 'b.txt', 'Delimiter', 'tab', 'WriteRowNames', true);
writetable(T(1, :), 'b.txt', 'Delimiter', 'tab', 'WriteRowNames', true, 'WriteMode', 'append');
same(fileread('b.txt'), sprintf('Row\tCentroid_1\tCentroid_2\np\t1\t2\nq\t3\t4\np\t1\t2\n'));
dlmwrite('c.txt', [pi 123456], ';', 1, 1);
dlmwrite('c.txt', 0.5, '-append', 'precision', '%.2f', 'newline', 'pc');
same(fileread('c.txt'), sprintf(';;\n;3.1416;1.2346e+05\n0.50\r\n'));

%% textscan handles gaps, quotes, widths, sets and literals
C = textscan(sprintf('1,,"a,b"\n2,NA,c\n'), '%d8 %f %q', 'Delimiter', ',', 'TreatAsEmpty', 'NA', 'EmptyValue', -1);
same(C, {int8([1; 2]), [-1; -1], {'a,b'; 'c'}});
same(textscan('Level1 12345 abc9', 'Level%d %2f%f %[a-c]%*f'), {int32(1), 12, 345, {'abc'}});
same(textscan(sprintf('# note\n1 2\n3 4\n'), '', 'CommentStyle', '#', 'CollectOutput', true), {[1 2; 3 4]});
same(textscan(sprintf('a b\r\n\r\nc\r\n'), '%s', 'Delimiter', '\n'), {{'a b'; ''; 'c'}});
same(textscan('1 2 x', '%f'), {[1; 2]});
fails(@() textscan('1 2 x', '%f', 'ReturnOnError', false));

%% textscan goes on from where it stopped
id = fopen('blocks.txt');
same(textscan(id, '%s', 2), {{'größe'; 'y'}});
same(textscan(id, '%f %f'), {[1; 3], [2; 4]});
same(fgetl(id), 'end');
fclose(id);
[x, y] = textread('blocks.txt', '%d %d', 2, 'headerlines', 1);
same([x y], [1 2; 3 4]);
%file blocks.txt
größe y
1 2
3 4
end

%% a workbook from another writer is read, and keeps its other cells when written to
% openpyxl wrote this file.
copyfile(datafile('files/book.xlsx'), 'book.xlsx');
same(sheetnames('book.xlsx'), ["Coins"; "Notes"]);
[num, txt] = xlsread('book.xlsx');
same({num, txt}, {[12.5; 30], {'name', 'area'; 'a & b', ''; 'größe', ''}});
xlswrite('book.xlsx', [7 8], 'Coins', 'B3');
writematrix(pi, 'book.xlsx', 'Sheet', 'New');
T = readtable('book.xlsx');
same({T.name, T.area}, {{'a & b'; 'größe'}, [12.5; 7]});
same(readcell('book.xlsx', 'Sheet', 2), {'kept'});
same(readmatrix('book.xlsx', 'Sheet', 'New'), pi);
fails(@() readmatrix('book.xlsx', 'Sheet', 9));

%% JSON lists become columns, matrices, struct arrays or cells
same(jsondecode('[1, null, 3e2]'), [1; NaN; 300]);
same(jsondecode('[[1, 2], [3, 4]]'), [1 2; 3 4]);
same(jsondecode('[[[1, 2]], [[3, 4]]]'), cat(3, [1; 3], [2; 4]));
same(jsondecode('[[1], [2, 3], "a", true]'), {1; [2; 3]; 'a'; true});
same(jsondecode('[{"a b": 1}, {"a b": "\u00e9\n"}]'), struct('aB', {1; ['é' newline]}));
fails(@() jsondecode('{"a": 1,}'));

%% JSON is written compactly or indented
value = struct('m', [1 2; 3 4], 'c', {{'a"', NaN, []}}, 'ok', true, 'third', 1 / 3);
same(jsonencode(value), '{"m":[[1,2],[3,4]],"c":["a\"",null,[]],"ok":true,"third":0.3333333333333333}');
same(jsonencode(struct('a', [1 2]), 'PrettyPrint', true), sprintf('{\n  "a": [\n    1,\n    2\n  ]\n}'));
same(jsonencode(containers.Map({'x y'}, {single(0.1)})), '{"x y":0.1}');
