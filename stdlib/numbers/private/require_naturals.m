function require_naturals(A, name)
% Raise an error unless A holds whole numbers from 0 up.
if ~(isnumeric(A) || islogical(A)) || ~isreal(A) || ~all(A(:) >= 0 & A(:) == fix(A(:)))
    error('MATLAB:expectedNonnegativeInteger', '%s must hold only whole numbers that are not negative.', name);
end
end
