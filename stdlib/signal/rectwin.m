function w = rectwin(n)
% The rectangular window: a column of ones.
%
% w = rectwin(n)
%
% Example:
%     b = fir1(4, 0.5, rectwin(5))
validateattributes(n, {'numeric'}, {'scalar', 'integer', 'nonnegative'}, '', 'The length');
w = ones(n, 1);
end
