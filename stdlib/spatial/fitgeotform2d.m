function t = fitgeotform2d(moving, fixed, type, varargin)
% Fit a transformation object to pairs of control points.
%
% t = fitgeotform2d(moving, fixed, type)    'similarity' gives a simtform2d, 'reflectivesimilarity' and 'affine'
%                                           an affinetform2d, and 'projective' a projtform2d
% t = fitgeotform2d(moving, fixed, 'polynomial', degree)
% t = fitgeotform2d(moving, fixed, 'pwl')       piecewise linear
% t = fitgeotform2d(moving, fixed, 'lwm', n)    a local weighted mean over n neighbours
%
% Example:
%     t = fitgeotform2d([0 0; 1 0], [5 5; 5 7], 'similarity');
%     degrees = t.RotationAngle
narginchk(3, 4);
fit = @(older_name) fitgeotrans(moving, fixed, older_name, varargin{:});
type = validatestring(type, {'similarity', 'reflectivesimilarity', 'affine', 'projective', 'polynomial', 'pwl', 'lwm'}, ...
    '', 'The type');
switch type
    case 'similarity'
        t = simtform2d(fit('nonreflectivesimilarity'));
    case 'reflectivesimilarity'
        t = affinetform2d(fit('similarity'));
    case 'affine'
        t = affinetform2d(fit(type));
    case 'projective'
        t = projtform2d(fit(type));
    otherwise
        t = fit(type);
end
end
