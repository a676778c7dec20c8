function [nearest, gap] = territories(x, y, seeds)
% The seed nearest to each point, and how much farther the next is.
[distances, order] = mink(hypot(x(:) - seeds(:, 1)', y(:) - seeds(:, 2)'), 2, 2);
nearest = reshape(order(:, 1), size(x));
gap = reshape(diff(distances, 1, 2), size(x));
end
