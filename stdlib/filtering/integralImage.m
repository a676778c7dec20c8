function J = integralImage(I, orientation)
% The running sums from which any rectangle's sum follows in four look-ups.
%
% J = integralImage(I)              J(r + 1, c + 1) is the sum of I(1:r, 1:c), plane by plane
% J = integralImage(I, 'rotated')   J(r + 1, c + 1) is the sum of the triangle that widens upward from I(r, c)
%
% Example:
%     J = integralImage(magic(3))
validateattributes(I, {'numeric', 'logical'}, {'real'}, '', 'I');
if isempty(I)
    J = [];
elseif nargin < 2 || strcmp(validatestring(orientation, {'upright', 'rotated'}, '', 'The orientation'), 'upright')
    J = padarray(cumsum(cumsum(double(I), 1), 2), [1 1], 'pre');
else
    % Each row adds the two diagonals that rise from it.
    P = padarray(double(I), [0 1]);
    J = padarray(zeros(size(P)), 1, 'pre');
    [leftward, rightward] = deal(zeros(size(P(1, :, :))));
    for r = 1:size(P, 1)
        leftward = P(r, :, :) + padarray(leftward(1, 1:end - 1, :), [0 1], 'pre');
        rightward = P(r, :, :) + padarray(rightward(1, 2:end, :), [0 1], 'post');
        J(r + 1, :, :) = J(r, :, :) + leftward + rightward - P(r, :, :);
    end
end
end
