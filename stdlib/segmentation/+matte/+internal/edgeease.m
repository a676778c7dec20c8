function ease = edgeease(A, count)
% For activecontour: 1 where an image of so many dimensions is flat, and near 0 at its edges.
A = gaussian_along(rescale(double(A), 0, 255), 2, 4, 1:count);
along = @(weights, axis) reshape(weights, [ones(1, axis - 1), numel(weights), 1]);
squares = 0;
for axis = 1:count
    squares = squares + imfilter(A, along([-0.5 0 0.5], axis), 'replicate').^2;
end
ease = 1 ./ (1 + mean(squares, count + 1));
end
