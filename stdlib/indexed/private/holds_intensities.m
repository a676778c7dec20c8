function tf = holds_intensities(A)
% Whether there are elements, and each lies between black and white.
tf = ~isempty(A) && (isa(A, 'uint8') || isa(A, 'uint16') || isfloat(A) && isreal(A) && all(A(:) >= 0 & A(:) <= 1));
end
