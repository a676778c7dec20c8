function results = through_tform(args, direction, dimensions, wanted)
% Maps points with the named function of a structure from maketform, which comes first or, in the older form, last.
if numel(args) == 2 && isstruct(args{2})
    args = flip(args);
elseif numel(args) < 2
    error('MATLAB:minrhs', 'Not enough input arguments: a transformation and points are needed.');
end
T = args{1};
require_tform(T);
if isempty(T.(direction))
    error('images:tform:missingFunction', 'This transformation has no %s.', direction);
end
results = mapped_points(@(points) feval(T.(direction), points, T), T.(dimensions), args(2:end), wanted);
end
