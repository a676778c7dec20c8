function [D, rows] = pdist2(X, Y, varargin)
% The distance from each row of X to each row of Y.
%
% D = pdist2(X, Y)
% D = pdist2(X, Y, distance, parameter)       as for pdist
% [D, rows] = pdist2(..., 'Smallest', k)      for each row of Y, the k nearest rows of X; or 'Largest'
%
% Example:
%     D = pdist2([0 0; 3 4], [0 4; 6 8])
picks = numel(varargin) > 2;
[name, parameter] = with_defaults(varargin(1:end - 2 * picks), 'euclidean', []);
measure = distance_measure(X, name, parameter);
validateattributes(Y, {'numeric', 'logical'}, {'2d', 'real', 'ncols', size(X, 2)}, '', 'Y');
if picks
    direction = struct('Smallest', 1, 'Largest', -1);
    [D, rows] = nearest_rows(measure, X, Y, varargin{end}, direction.(validatestring(varargin{end - 1}, fieldnames(direction))));
elseif nargout > 1
    error('stats:pdist2:TooManyOutputs', 'The second output needs ''Smallest'' or ''Largest''.');
else
    D = measure(X, Y);
end
end
