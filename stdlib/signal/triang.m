function w = triang(n)
% The triangular window without zeros at its ends, as a column.
%
% w = triang(n)
%
% Example:
%     w = triang(5)
w = window_of(@(x) 1 - x * (numel(x) - 1) / (numel(x) + mod(numel(x), 2)), n);
end
