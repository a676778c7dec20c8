function M = with_translation(M, shift)
% A 2-D matrix for row vectors, with another translation.
validateattributes(shift, {'double', 'single'}, {'numel', 2, 'real', 'finite'}, '', 'The translation');
M(3, 1:2) = shift;
end
