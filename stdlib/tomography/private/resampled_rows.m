function B = resampled_rows(A, angles, wanted, method, is_periodic)
% Each row of A, known at ANGLES, at the angles in the same row of WANTED; or NaN where it is not known.
if is_periodic
    count = min(3, numel(angles));
    [A, angles] = deal(A(:, [end - count + 1:end, 1:end, 1:count]), [angles(end - count + 1:end) - 360, angles, angles(1:count) + 360]);
    wanted = mod(wanted, 360);
else
    wanted = angles(1) + mod(wanted - angles(1) + 1e-9, 360) - 1e-9;
    wanted = max(wanted, angles(1));
end
B = zeros(size(wanted), class(A));
for k = 1:size(A, 1)
    B(k, :) = interp1(angles, A(k, :), wanted(k, :), method);
end
end
