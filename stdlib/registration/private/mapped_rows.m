function X = mapped_rows(U, M)
% Points, one a row, through a homogeneous matrix that multiplies row vectors.
X = U * M(1:end - 1, 1:end - 1) + M(end, 1:end - 1);
if any(M(1:end - 1, end)) || M(end) ~= 1
    X = X ./ (U * M(1:end - 1, end) + M(end));
end
end
