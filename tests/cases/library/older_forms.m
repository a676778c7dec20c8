%% inline finds its inputs and the user's functions
f = inline('twice(b) - a * pi + 1e3');
same(argnames(f), {'a'; 'b'});
same(f(0, 2), 1004);
same(nargin(f), 2);
same(feval(inline('P1 * x + P2', 2), 2, 3, 4), 10);
same(formula(vectorize(inline('x^2./x*2'))), 'x.^2./x.*2');
same(symvar('strcmp(s.name, ''a b'') + t'''), {'s'; 't'});
fails(@() f(1));
%file twice.m
function y = twice(x)
y = 2 * x;
end

%% fcnchk and nargchk
same(feval(fcnchk('max'), [1 3]), 3);
same(feval(fcnchk('x^2', 'vectorized'), [2 3]), [4 9]);
fails(@() fcnchk(1));
error(nargchk(1, 2, 2));
error(nargchk(1, 2, 2, 'struct'));
fails(@() error(nargchk(1, 2, 3, 'struct')), 'MATLAB:nargchk:tooManyInputs');

%% timeit measures one call
seconds = timeit(@() pause(0.01));
same(seconds >= 0.009 && seconds < 5, true);

%% older text functions
same(strvcat('a', '', 'bc'), ['a '; 'bc']);
same(str2mat('a', '', 'bc'), ['a '; '  '; 'bc']);
same(strjust(['a   '; ' bc '], 'center'), [' a  '; ' bc ']);
same(strmatch('max', {'max', 'minimax', 'maximum'}), [1; 3]);
same(strmatch('max', char('max', 'maximum'), 'exact'), 1);
same(findstr('an', 'banana'), [2 4]);
same({int2str(2.5), int2str(-0.2), int2str([1.2 10]), num2str([1 -1 1])}, {'3', '0', '1  10', '1 -1  1'});
[token, rest] = strtok({',a,b', 'c'}, ',');
same([token, rest], {'a', 'c', ',b', ''});
same([verLessThan('matlab', '7.5'), verLessThan('matlab', '99')], [false true]);

%% names are made valid and distinct
same(matlab.lang.makeValidName({'mean area', '2nd', 'a-b', 'for', ''}), {'meanArea', 'x2nd', 'a_b', 'xFor', 'x'});
same(matlab.lang.makeValidName("a#", 'ReplacementStyle', 'hex'), "a0x23");
[names, is_changed] = matlab.lang.makeUniqueStrings({'a', 'a', 'a_1', 'b'}, {'b'});
same(names, {'a', 'a_2', 'a_1', 'b_1'});
same(is_changed, [false true false true]);

%% serial dates count days from the year 0
same(datenum(1970, 1, 1), 719529);
same(datenum([2000 2 29; 1900 13 1]), [730545; 694327]);
same(datenum('19-May-2001 18:00:00'), 730990.75);
same(datenum({'2001/19/05'}, 'yyyy/dd/mm'), 730990);
same(datevec('12/24/84', 1900), [1984 12 24 0 0 0]);
same(datevec(datenum(2024, 12, 31, 23, 59, 59.5)), [2024 12 31 23 59 59.5]);
same(etime([2020 3 1 0 0 1], [2020 2 28 23 0 0]), 90001);
near(now, datenum(date) + 0.5, 1);
fails(@() datenum('no date'));

%% datestr fills in the fields of a format
moment = datenum(2021, 3, 7, 14, 5, 9.25);
same(datestr(moment), '07-Mar-2021 14:05:09');
same(datestr(floor(moment)), '07-Mar-2021');
same(datestr(moment, 30), '20210307T140509');
same(datestr(moment, 'dddd mmmm yy QQ HH:MM:SS.FFF AM'), 'Sunday March 21 Q1  2:05:09.250 PM');
same(datestr(3661 / 86400, 'HH:MM:SS'), '01:01:01');
