function BW = bwhitmiss(BW, hits, misses)
% Find where one pattern fits the objects and another the background.
%
% BW2 = bwhitmiss(BW, SE1, SE2)
% BW2 = bwhitmiss(BW, interval)   1 must be set, -1 unset, and 0 may be either
%
% Example:
%     lone = bwhitmiss([0 1 0 1 1], [-1 1 -1])
narginchk(2, 3);
validateattributes(BW, {'numeric', 'logical'}, {'real'}, '', 'BW');
if nargin == 2
    validateattributes(hits, {'numeric', 'logical'}, {'integer', '>=', -1, '<=', 1}, '', 'The interval');
    [hits, misses] = deal(hits == 1, hits == -1);
end
BW = imerode(BW ~= 0, hits) & imerode(BW == 0, misses);
end
