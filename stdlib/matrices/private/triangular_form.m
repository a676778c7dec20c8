function [Q, T] = triangular_form(A)
% The complex Schur form A = Q * T * Q', found one row at a time from the bottom.
n = size(A, 1);
if isequal(A, A')
    [Q, T] = eig(A);
    return
end
[Q, T] = deal(eye(n), A);
for last = n:-1:2
    lead = 1:last;
    if any(T(last, 1:last - 1))
        % The last left singular vector is a left eigenvector, even of a defective eigenvalue.
        eigenvalues = eig(T(lead, lead));
        [rotation, ~, ~] = svd(T(lead, lead) - eigenvalues(end) * eye(last));
        T(lead, :) = rotation' * T(lead, :);
        T(:, lead) = T(:, lead) * rotation;
        Q(:, lead) = Q(:, lead) * rotation;
        T(last, 1:last - 1) = 0;
    end
end
end
