function R = triangular_root(T)
% The principal square root of an upper triangular matrix (Björck and Hammarling, 1983).
R = diag(sqrt(diag(T)));
for j = 2:size(T, 1)
    for i = j - 1:-1:1
        rest = T(i, j) - R(i, i + 1:j - 1) * R(i + 1:j - 1, j);
        if rest ~= 0
            R(i, j) = rest / (R(i, i) + R(j, j));
        end
    end
end
end
