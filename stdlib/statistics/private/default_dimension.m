function dim = default_dimension(A)
% The first dimension whose length is not 1.
dim = find([size(A) ~= 1, true], 1);
if dim > ndims(A)
    dim = 1;
end
end
