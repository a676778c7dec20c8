function inverse = inverted_matrix(M, is_affine)
% The inverse of a homogeneous matrix that multiplies row vectors. An affine one stays exactly affine.
core = M(1:end - is_affine, 1:end - is_affine);
if rcond(core) < eps ^ 2 || det(core) == 0
    error('images:geotrans:singularTransformationMatrix', 'The transformation matrix is singular.');
end
inverse = inv(core);
if is_affine
    inverse = [inverse, zeros(size(core, 1), 1); -M(end, 1:end - 1) * inverse + 0, 1];
end
end
