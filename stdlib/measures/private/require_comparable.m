function peak = require_comparable(A, reference)
% Checks that two images have one class and size, and gives the range of that class.
validateattributes(A, {'numeric'}, {'nonsparse'}, '', 'The image');
if ~isa(reference, class(A))
    error('images:validate:differentClassMatrices', 'The images must have one class, not %s and %s.', class(A), class(reference));
elseif ~isequal(size(A), size(reference))
    error('images:validate:unequalSizeMatrices', 'The images must have one size, not %s and %s.', size_text(A), size_text(reference));
end
peak = 1;
if isinteger(A)
    peak = double(intmax(class(A))) - double(intmin(class(A)));
end
end
