function t = transform_of(M, type)
% The object for a matrix that multiplies row vectors.
classes = struct('translation', @transltform2d, 'rigid', @rigidtform2d, 'similarity', @simtform2d, 'affine', @affinetform2d);
M(:, end) = (1:size(M, 1))' == size(M, 1);
if size(M, 1) == 4
    t = affinetform3d(M');
else
    make = classes.(type);
    t = make(M');
end
end
