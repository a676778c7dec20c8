%% huge arrays are refused
refused = @(action) fails(action, 'MATLAB:array:SizeLimitExceeded');
refused(@() zeros(1e6));
refused(@() cell(1e6));
refused(@() 1:1e12 > 0);
refused(@() repmat('a', 1e6));
refused(@() (1:1e6) + (1:1e6)');
refused(@() imresize(uint8(magic(5)), 1e5));
refused(@() padarray(1, [1e6 1e6]));
refused(@() full(speye(1e6)));

%% a refused assignment leaves its target
A = 1:3;
try, A(1e12) = 1; catch problem, end
same(problem.identifier, 'MATLAB:array:SizeLimitExceeded');
same(A, 1:3);

%% an empty array has a largest size too
same(size(zeros(0, 1e9)), [0 1e9]);
fails(@() zeros(1e10, 0, 1e10), 'MATLAB:array:SizeLimitExceeded');
fails(@() reshape([], 0, 1e10, 1e10), 'MATLAB:array:SizeLimitExceeded');
S = speye(2);
fails(@() S(zeros(0, 1e12)), 'MATLAB:array:SizeLimitExceeded');

%% a format has a widest field, and always ends
same(numel(sprintf('%60000d', 1)), 60000);
fails(@() sprintf('%60001d', 1), 'MATLAB:printf:fieldTooWide');
same(sprintf('%1$d %d;', 1, 2, 3), '1 2;');

%% a huge count is refused, or ends with the work
fails(@() de2bi(1, Inf));
fails(@() de2bi(1, 1e12), 'MATLAB:array:SizeLimitExceeded');
same(dilate(eye(5), ones(3), 1e15), true(5));
