function B = tformarray(A, T, R, tdimsA, tdimsB, tsizeB, tmapB, F)
% Apply a spatial transformation to some dimensions of an array.
%
% B = tformarray(A, T, R, tdims_A, tdims_B, tsize_B, tmap_B, F)
%     T                  from maketform; it takes subscripts of A to subscripts of B
%     R                  from makeresampler
%     tdims_A, tdims_B   the dimensions that T works on, in its order; the others are carried along
%     tsize_B            the lengths of B along tdims_B
%     tmap_B             or else the places to which T's inverse is applied, with their coordinates along the
%                        last dimension; T may then be []
%     F                  the fill value, or one for each element of the other dimensions
%
% Example:
%     T = maketform('affine', [1 0 0; 0 1 0; 1 0 1]);
%     B = tformarray(magic(4), T, makeresampler('linear', 'fill'), [1 2], [1 2], [4 4], [], 0)
narginchk(8, 8);
tdimsA = dimensions(tdimsA, 'tdims_A');
tdimsB = dimensions(tdimsB, 'tdims_B');
check_resampler(R, numel(tdimsA));
if isempty(tmapB)
    validateattributes(tsizeB, {'numeric'}, {'nonnegative', 'integer', 'numel', numel(tdimsB)}, '', 'tsize_B');
    tsizeB = double(tsizeB(:)');
    places = cell(1, numel(tsizeB));
    [places{:}] = ind2sub([tsizeB 1], (1:prod(tsizeB))');
    places = [places{:}];
elseif isempty(tsizeB)
    tsizeB = size(tmapB, 1:numel(tdimsB));
    places = reshape(double(tmapB), prod(tsizeB), []);
else
    error('images:tformarray:sizeAndMap', 'One of tsize_B and tmap_B must be [].');
end
if ~isempty(T)
    places = tforminv(T, places);
end
if size(places, 2) ~= numel(tdimsA)
    error('images:tformarray:dimensionMismatch', 'tdims_A has %d dimensions, but the places have %d coordinates.', ...
        numel(tdimsA), size(places, 2));
end

carried = max([ndims(A) - numel(tdimsA), max(tdimsA) - numel(tdimsA), max(tdimsB) - numel(tdimsB), 2 - numel(tdimsB)]);
sizeA = size(A, 1:numel(tdimsA) + carried);
sizeB = ones(1, numel(tdimsB) + carried);
sizeB(tdimsB) = tsizeB;
sizeB(setdiff(1:numel(sizeB), tdimsB)) = sizeA(setdiff(1:numel(sizeA), tdimsA));
B = R.resamp_fcn(A, reshape(places, [tsizeB numel(tdimsA)]), tdimsA, tdimsB, sizeA, sizeB, F, R);
end

function dims = dimensions(dims, name)
validateattributes(dims, {'numeric'}, {'vector', 'positive', 'integer'}, '', name);
dims = double(dims(:)');
if numel(unique(dims)) < numel(dims)
    error('images:tformarray:repeatedDimension', '%s must not repeat a dimension.', name);
end
end
