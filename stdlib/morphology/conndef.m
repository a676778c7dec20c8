function conn = conndef(count, kind)
% The array that stands for a connectivity.
%
% conn = conndef(n, 'minimal')    in n dimensions, the neighbours across a side
% conn = conndef(n, 'maximal')    all the neighbours
%
% Example:
%     conn = conndef(2, 'minimal')
validateattributes(count, {'numeric'}, {'scalar', 'integer', '>=', 2}, '', 'The number of dimensions');
conn = ones(repmat(3, 1, count));
if strcmp(validatestring(kind, {'minimal', 'maximal'}, '', 'The kind'), 'minimal')
    steps = 3.^(0:double(count) - 1);
    conn(:) = 0;
    conn((end + 1) / 2 + [-steps, 0, steps]) = 1;
end
end
