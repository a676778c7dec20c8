function tf = holds_intensities(A)
% Whether there are elements, and each lies between black and white.
tf = ~isempty(A) && (any(strcmp(class(A), {'uint8', 'uint16', 'int16'})) || isfloat(A) && isreal(A) && all(A(:) >= 0 & A(:) <= 1));
end
