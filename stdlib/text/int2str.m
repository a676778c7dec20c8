function text = int2str(A)
% Round numbers and write them as text.
%
% text = int2str(A)
%
% Example:
%     text = int2str([2.6 10; -3.2 7])
validateattributes(A, {'numeric', 'logical', 'char'}, {}, '', 'A');
A = round(real(+A));
if isscalar(A) && isfloat(A)
    text = sprintf('%.0f', A + 0);
else
    text = num2str(A);
end
end
