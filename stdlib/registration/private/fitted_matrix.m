function M = fitted_matrix(moving, fixed, type)
% The matrix, for row vectors, that takes the moving points closest to the fixed ones.
% The error is measured among the moving points, which is where resampling reads.
least = struct('conformal', 2, 'reflective', 3, 'affine', 3, 'projective', 4);
[moving, fixed] = point_pairs(moving, fixed, least.(type));
[x, y, one] = deal(fixed(:, 1), fixed(:, 2), ones(size(fixed, 1), 1));
switch type
    case 'conformal'
        c = solved_fit([x, y, one, 0 * one; y, -x, 0 * one, one], moving(:));
        M = inverted_matrix([c(1) -c(2) 0; c(2) c(1) 0; c(3) c(4) 1], true);
    case 'reflective'
        M = fitted_matrix(moving, fixed, 'conformal');
        mirrored = fitted_matrix(moving, [-x, y], 'conformal') .* [-1 1 1];
        if norm(mapped_rows(moving, mirrored) - fixed) < norm(mapped_rows(moving, M) - fixed)
            M = mirrored;
        end
    case 'affine'
        M = inverted_matrix([solved_fit([fixed, one], moving), [0; 0; 1]], true);
    case 'projective'
        c = solved_fit([blkdiag([fixed, one], [fixed, one]), -moving(:) .* [fixed; fixed]], moving(:));
        M = inverted_matrix(reshape([c; 1], 3, 3), false);
        M = M / M(end);
end
end
