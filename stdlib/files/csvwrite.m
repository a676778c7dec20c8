function csvwrite(filename, M, R, C)
% Write a matrix as comma-separated text, with 5 significant digits.
%
% csvwrite(filename, M)
% csvwrite(filename, M, R, C)      after R empty rows and C empty columns
%
% Example:
%     csvwrite('numbers.csv', [1 2.5; 3 4]);
if nargin < 3
    R = 0;
end
if nargin < 4
    C = 0;
end
dlmwrite(filename, M, ',', R, C);
end
