function [f1, f2] = response_grid(f1, f2, Hd)
% The two frequencies of each element of a desired response.
if isvector(f1) && isvector(f2) && isequal(size(Hd), [numel(f2), numel(f1)])
    [f1, f2] = meshgrid(f1, f2);
elseif ~isequal(size(f1), size(f2), size(Hd))
    error('images:fsamp2:sizeMismatch', 'The frequencies must match the size of the response, which is %s.', size_text(Hd));
end
end
