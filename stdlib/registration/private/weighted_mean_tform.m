function T = weighted_mean_tform(moving, fixed, count)
% A quadratic through each point and its nearest neighbours, blended by distance.
% Goshtasby, Image and Vision Computing 6, 1988.
validateattributes(count, {'numeric'}, {'scalar', 'integer', '>=', 6}, '', 'The number of neighbours');
[moving, fixed] = point_pairs(moving, fixed, count);
local = struct('ControlPoints', fixed, 'RadiiOfInfluence', zeros(size(fixed, 1), 1), 'LWMTData', zeros(6, 2, size(fixed, 1)));
for k = 1:size(fixed, 1)
    [distances, nearest] = mink(vecnorm(fixed - fixed(k, :), 2, 2), count);
    local.RadiiOfInfluence(k) = distances(end);
    local.LWMTData(:, :, k) = solved_fit(polynomial_terms(fixed(nearest, :) - fixed(k, :), 2), moving(nearest, :));
end
T = maketform('custom', 2, 2, [], @inv_lwm, local);
end

function U = inv_lwm(X, T)
[U, total] = deal(zeros(size(X)), zeros(size(X, 1), 1));
for k = 1:size(T.tdata.ControlPoints, 1)
    offsets = X - T.tdata.ControlPoints(k, :);
    reach = hypot(offsets(:, 1), offsets(:, 2)) / T.tdata.RadiiOfInfluence(k);
    near = find(reach < 1);
    if ~isempty(near)
        weight = 1 - 3 * reach(near) .^ 2 + 2 * reach(near) .^ 3;
        U(near, :) = U(near, :) + weight .* (polynomial_terms(offsets(near, :), 2) * T.tdata.LWMTData(:, :, k));
        total(near) = total(near) + weight;
    end
end
U = U ./ total;
end
