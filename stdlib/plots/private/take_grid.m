function [X, Y, Z, args] = take_grid(args)
% Takes Z, or X, Y and Z, off the front of the arguments, and gives all three as matrices of one size.
count = leading_data(args);
if count == 0
    error('MATLAB:minrhs', 'Not enough input arguments: Z is missing.');
end
Z = args{1 + 2 * (count >= 3)};
if isnumeric(Z) && ~isreal(Z)
    error('MATLAB:surface:invalidZ', 'Z must not be complex. Draw abs(Z) or real(Z).');
elseif ~(isnumeric(Z) || islogical(Z)) || ~ismatrix(Z)
    error('MATLAB:surface:invalidZ', 'Z must be a real matrix, not a %s %s.', size_text(Z), class(Z));
end
Z = full(double(Z));
if count >= 3
    [X, Y, args] = deal(double(args{1}), double(args{2}), args(4:end));
else
    [X, Y, args] = deal(1:size(Z, 2), 1:size(Z, 1), args(2:end));
end
if isvector(X) && numel(X) == size(Z, 2) && ~isequal(size(X), size(Z))
    X = repmat(X(:)', size(Z, 1), 1);
end
if isvector(Y) && numel(Y) == size(Z, 1) && ~isequal(size(Y), size(Z))
    Y = repmat(Y(:), 1, size(Z, 2));
end
if ~isequal(size(X), size(Y), size(Z))
    error('MATLAB:surface:DataDimensionsMustAgree', ...
        'X and Y must have the size of Z (%s), or one value for each of its columns and rows.', size_text(Z));
end
end
