function t = fitgeotrans(moving, fixed, type, varargin)
% Fit a transformation object of the older convention to pairs of control points.
%
% t = fitgeotrans(moving, fixed, type)    'nonreflectivesimilarity', 'similarity' or 'affine' give an affine2d,
%                                         and 'projective' a projective2d
% t = fitgeotrans(moving, fixed, 'polynomial', degree)
% t = fitgeotrans(moving, fixed, 'pwl')       piecewise linear
% t = fitgeotrans(moving, fixed, 'lwm', n)    a local weighted mean over n neighbours
%
% Example:
%     t = fitgeotrans([0 0; 1 0; 0 1], [1 1; 3 1; 2 4], 'affine');
%     T = t.T
narginchk(3, 4);
type = validatestring(type, {'nonreflectivesimilarity', 'similarity', 'affine', 'projective', 'polynomial', 'pwl', 'lwm'}, ...
    '', 'The type');
count = 3 + any(strcmp(type, {'polynomial', 'lwm'}));
narginchk(count, count);
switch type
    case 'nonreflectivesimilarity'
        t = affine2d(fitted_matrix(moving, fixed, 'conformal'));
    case 'similarity'
        t = affine2d(fitted_matrix(moving, fixed, 'reflective'));
    case 'affine'
        t = affine2d(fitted_matrix(moving, fixed, type));
    case 'projective'
        [moving, fixed] = point_pairs(moving, fixed, 4);
        [from, to] = deal(standardising(moving), standardising(fixed));
        M = from * fitted_matrix(mapped_rows(moving, from), mapped_rows(fixed, to), type) / to;
        t = projective2d(M / M(end));
    case 'polynomial'
        t = images.geotrans.PolynomialTransformation2D(moving, fixed, varargin{:});
    case 'pwl'
        t = images.geotrans.PiecewiseLinearTransformation2D(moving, fixed);
    case 'lwm'
        t = images.geotrans.LocalWeightedMeanTransformation2D(moving, fixed, varargin{:});
end
end

function M = standardising(points)
% Centres points and scales them to unit variance, which makes a projective fit stable; Hartley, PAMI 19, 1997.
scale = 1 / sqrt(max(mean(var(points, 1)), realmin));
M = [scale 0 0; 0 scale 0; -scale * mean(points), 1];
end
