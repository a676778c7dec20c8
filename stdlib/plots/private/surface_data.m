function pairs = surface_data(args, style)
% The arguments of surf as name-value pairs, with those of STYLE before the user's own.
[X, Y, Z, args] = take_grid(args);
if isvector(Z)
    error('MATLAB:surface:NonMatrixData', 'Z must be a matrix, not a scalar or a vector.');
end
pairs = {'XData', X, 'YData', Y, 'ZData', Z};
if ~isempty(args) && ~is_text_scalar(args{1})
    if ~isequal(size(args{1}, 1:2), size(Z)) && ~any(strncmpi(args(2:end), 'texture', 7))
        error('MATLAB:surface:colorSize', 'C must have the size of Z (%s), not %s.', size_text(Z), size_text(args{1}));
    end
    [pairs, args] = deal([pairs, {'CData'}, args(1)], args(2:end));
end
if nargin > 1
    pairs = [pairs, style];
end
pairs = [pairs, args];
end
