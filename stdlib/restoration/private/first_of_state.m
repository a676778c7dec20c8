function A = first_of_state(A)
% The original array of a deconvolution, whether given bare or in the cell array that resumes one.
if iscell(A)
    if numel(A) ~= 1 && numel(A) ~= 4
        error('images:deconv:invalidCell', 'A cell array must hold one array, or the four of an earlier result.');
    end
    A = A{1};
end
end
