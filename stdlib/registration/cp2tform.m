function [T, moving, fixed, bad_moving, bad_fixed] = cp2tform(varargin)
% Fit a transformation to pairs of control points.
%
% T = cp2tform(moving, fixed, type)    the points are rows of x and y; type, with the fewest pairs it needs:
%     'nonreflective similarity' or 'linear conformal' (2), 'similarity' (3), 'affine' (3), 'projective' (4),
%     'piecewise linear' (4)
% T = cp2tform(moving, fixed, 'polynomial', degree)    of degree 2 (6), 3 (10, the default) or 4 (15)
% T = cp2tform(moving, fixed, 'lwm', n)                a local weighted mean over n neighbours; 12
% T = cp2tform(cpstruct, ...)
% [T, moving, fixed, bad_moving, bad_fixed] = cp2tform(...)    the pairs used, and those left out for folding a triangle
%
% Example:
%     T = cp2tform([0 0; 1 0], [5 5; 5 7], 'nonreflective similarity');
%     X = tformfwd(T, [0 1])
if nargin > 0 && isstruct(varargin{1})
    [moving, fixed] = cpstruct2pairs(varargin{1});
    varargin = [{moving, fixed}, varargin(2:end)];
end
if numel(varargin) < 3
    error('MATLAB:minrhs', 'Not enough input arguments: the points and a type are needed.');
end
[moving, fixed, type] = varargin{1:3};
type = validatestring(type, {'nonreflective similarity', 'linear conformal', 'similarity', 'affine', 'projective', ...
    'polynomial', 'piecewise linear', 'lwm'}, '', 'The type');
if ~any(strcmp(type, {'polynomial', 'lwm'}))
    with_defaults(varargin(4:end));
end
is_bad = false(size(moving, 1), 1);
switch type
    case {'nonreflective similarity', 'linear conformal'}
        T = maketform('affine', fitted_matrix(moving, fixed, 'conformal'));
    case 'similarity'
        T = maketform('affine', fitted_matrix(moving, fixed, 'reflective'));
    case {'affine', 'projective'}
        T = maketform(type, fitted_matrix(moving, fixed, type));
    case 'polynomial'
        degree = with_defaults(varargin(4:end), 3);
        validateattributes(degree, {'numeric'}, {'scalar', 'integer', '>=', 2, '<=', 4}, '', 'The degree');
        [moving, fixed] = point_pairs(moving, fixed, (degree + 1) * (degree + 2) / 2);
        T = maketform('custom', 2, 2, [], @(X, T) polynomial_terms(X, degree) * T.tdata, ...
            solved_fit(polynomial_terms(fixed, degree), moving));
    case 'piecewise linear'
        [T, is_bad] = piecewise_tform(moving, fixed);
    case 'lwm'
        T = weighted_mean_tform(moving, fixed, with_defaults(varargin(4:end), 12));
end
if any(is_bad)
    warning('images:cp2tform:foldOverTriangles', '%d of the pairs were left out, since their triangles fold over.', nnz(is_bad));
end
[moving, fixed, bad_moving, bad_fixed] = deal(moving(~is_bad, :), fixed(~is_bad, :), moving(is_bad, :), fixed(is_bad, :));
end
