function areas = rectint(A, B)
% The area that each rectangle of A shares with each of B.
%
% areas = rectint(A, B)   each row of A and B is [x y width height]
%
% Example:
%     area = rectint([0 0 4 4], [2 1 5 5])
validateattributes(A, {'numeric'}, {'2d', 'ncols', 4}, '', 'A');
validateattributes(B, {'numeric'}, {'2d', 'ncols', 4}, '', 'B');
overlap = @(k) max(min(A(:, k) + A(:, k + 2), (B(:, k) + B(:, k + 2))') - max(A(:, k), B(:, k)'), 0);
areas = overlap(1) .* overlap(2);
end
