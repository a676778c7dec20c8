function [moving, fixed] = cpstruct2pairs(points)
% The matched pairs in a structure of control points, without unmatched and predicted ones.
%
% [moving, fixed] = cpstruct2pairs(cpstruct)
%
% Example:
%     s = struct('inputPoints', [1 2; 3 4], 'basePoints', [5 6], 'inputBasePairs', [2 1], ...
%         'isInputPredicted', [0; 0], 'isBasePredicted', 0);
%     [moving, fixed] = cpstruct2pairs(s)
needed = {'inputPoints', 'basePoints', 'inputBasePairs', 'isInputPredicted', 'isBasePredicted'};
if ~isstruct(points) || ~isscalar(points) || ~all(isfield(points, needed))
    error('images:cpstruct2pairs:invalidCpstruct', 'The argument must be a structure with the fields %s.', strjoin(needed, ', '));
end
pairs = reshape(points.inputBasePairs, [], 2);
is_predicted = reshape(points.isInputPredicted(pairs(:, 1)), [], 1) | reshape(points.isBasePredicted(pairs(:, 2)), [], 1);
moving = points.inputPoints(pairs(~is_predicted, 1), :);
fixed = points.basePoints(pairs(~is_predicted, 2), :);
end
