function bounds = findbounds(T, corners)
% Estimate where a box lands under a transformation from maketform.
%
% bounds = findbounds(T, corners)    each has the lower bounds in its first row and the upper in its second
%
% The estimate comes from the box's corners, its centre and the middles of its sides.
%
% Example:
%     bounds = findbounds(maketform('affine', [2 0; 0 3; 1 1]), [0 0; 1 1])
require_tform(T);
validateattributes(corners, {'numeric'}, {'real', 'finite', 'size', [2, T.ndims_in]}, '', 'The bounds');
steps = dec2base(0:3 ^ T.ndims_in - 1, 3) - '0';
U = double(corners(1, :)) + steps / 2 .* diff(double(corners));
if ~isempty(T.forward_fcn)
    X = tformfwd(T, U);
elseif T.ndims_in == T.ndims_out
    X = searched(@(points) feval(T.inverse_fcn, points, T), U);
else
    error('images:findbounds:noForwardFunction', 'Without a forward function, both sides must have as many dimensions.');
end
bounds = [min(X, [], 1); max(X, [], 1)];
end

function X = searched(inverse, U)
% The points that the inverse takes to U. Where there is none, the input bounds are the best guess.
X = U;
misses = zeros(size(U, 1), 1);
options = optimset('Display', 'off', 'TolX', 1e-6, 'TolFun', 1e-10);
for k = 1:size(U, 1)
    [X(k, :), misses(k)] = fminsearch(@(x) min(sum((inverse(x) - U(k, :)) .^ 2), realmax), U(k, :), options);
end
if any(sqrt(misses) > 1e-3 * max(max(U) - min(U)) + 1e-4)
    warning('images:findbounds:searchFailed', 'The search for the output bounds failed, so they may be wrong.');
    X(misses == realmax, :) = U(misses == realmax, :);
end
end
