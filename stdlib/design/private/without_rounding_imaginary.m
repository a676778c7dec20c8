function A = without_rounding_imaginary(A)
% The real part alone, if the imaginary part is only the rounding error of a transform.
if ~isreal(A) && max(abs(imag(A(:)))) <= 1000 * eps(class(A)) * max(abs(A(:)))
    A = real(A);
end
end
