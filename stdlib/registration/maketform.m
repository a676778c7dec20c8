function T = maketform(type, varargin)
% A spatial transformation, for tformfwd, tforminv, imtransform and tformarray.
%
% T = maketform('affine', A)                  [x 1] = [u 1] * A; the last column of A may be left out
% T = maketform('affine', U, X)               takes the three rows of U to those of X
% T = maketform('projective', A)
% T = maketform('projective', U, X)           takes the four rows of U to those of X
% T = maketform('box', sides, low, high)      takes subscripts 1 and sides to low and high
% T = maketform('box', from, to)              takes the box with the corners in the two rows of from to that of to
% T = maketform('composite', T1, T2, ...)     applies the last first; also from a struct array
% T = maketform('custom', ndims_in, ndims_out, forward_fcn, inverse_fcn, tdata)
%                                             each function is called as fcn(points, T); one may be []
%
% Example:
%     T = maketform('affine', [2 0 0; 0 3 0; 1 1 1]);
%     X = tformfwd(T, [10 20])
type = validatestring(type, {'affine', 'projective', 'box', 'composite', 'custom'}, '', 'The type');
switch type
    case {'affine', 'projective'}
        narginchk(2, 3);
        T = from_matrix(type, varargin{:});
    case 'box'
        narginchk(3, 4);
        T = between_boxes(varargin{:});
    case 'composite'
        narginchk(2, Inf);
        T = composite(varargin);
    case 'custom'
        narginchk(6, 6);
        T = custom(varargin{:});
end
end

function T = assembled(ndims_in, ndims_out, forward, inverse, tdata)
T = struct('ndims_in', ndims_in, 'ndims_out', ndims_out, 'forward_fcn', forward, 'inverse_fcn', inverse, 'tdata', {tdata});
end

function T = from_matrix(type, A, X)
is_affine = strcmp(type, 'affine');
if nargin > 2
    validateattributes(A, {'numeric'}, {'size', [4 - is_affine, 2]}, '', 'U');
    A = fitted_matrix(A, X, type);
end
validateattributes(A, {'numeric'}, {'2d', 'real', 'finite'}, '', 'The matrix');
A = double(A);
n = size(A, 1) - 1;
last = [zeros(n, 1); 1];
if is_affine && size(A, 2) == n
    A = [A, last];
end
if n < 1 || size(A, 2) ~= n + 1
    error('images:maketform:invalidMatrixSize', 'The matrix is %s; it must be square, with a row more than there are dimensions.', size_text(A));
elseif is_affine && any(abs(A(:, end) - last) > 1e-10)
    error('images:maketform:invalidAffineMatrix', 'The last column of an affine matrix must be zeros and then a one.');
end
inverse = inverted_matrix(A, is_affine);
if is_affine
    A(:, end) = last;
    T = assembled(n, n, @fwd_affine, @inv_affine, struct('T', A, 'Tinv', inverse));
else
    T = assembled(n, n, @fwd_projective, @inv_projective, struct('T', A, 'Tinv', inverse));
end
end

function X = fwd_affine(U, T)
X = mapped_rows(U, T.tdata.T);
end

function U = inv_affine(X, T)
U = mapped_rows(X, T.tdata.Tinv);
end

function X = fwd_projective(U, T)
X = mapped_rows(U, T.tdata.T);
end

function U = inv_projective(X, T)
U = mapped_rows(X, T.tdata.Tinv);
end

function T = between_boxes(from, to, high)
if nargin > 2
    [from, to] = deal([ones(1, numel(from)); from(:)'], [to(:)'; high(:)']);
end
validateattributes(from, {'numeric'}, {'real', 'finite', 'nrows', 2, 'size', size(to)}, '', 'The corners');
[spans, new_spans] = deal(diff(double(from)), diff(double(to)));
if any((spans == 0) ~= (new_spans == 0))
    error('images:maketform:invalidBox', 'A side of no length must have none in both boxes.');
end
scale = new_spans ./ spans;
scale(spans == 0) = 1;
T = assembled(numel(scale), numel(scale), @fwd_box, @inv_box, struct('scale', scale, 'shift', to(1, :) - scale .* from(1, :)));
end

function X = fwd_box(U, T)
X = U .* T.tdata.scale + T.tdata.shift;
end

function U = inv_box(X, T)
U = (X - T.tdata.shift) ./ T.tdata.scale;
end

function T = composite(parts)
parts = cellfun(@(part) part(:)', parts, 'UniformOutput', false);
parts = [parts{:}];
arrayfun(@require_tform, parts);
if ~isequal([parts(1:end - 1).ndims_in], [parts(2:end).ndims_out])
    error('images:maketform:dimensionMismatch', 'Each transformation must take as many dimensions as the next one gives.');
elseif isscalar(parts)
    T = parts;
    return
end
directions = {@fwd_composite, @inv_composite};
directions([any(cellfun(@isempty, {parts.forward_fcn})), any(cellfun(@isempty, {parts.inverse_fcn}))]) = {[]};
T = custom(parts(end).ndims_in, parts(1).ndims_out, directions{:}, parts);
end

function points = fwd_composite(points, T)
for part = flip(T.tdata)
    points = feval(part.forward_fcn, points, part);
end
end

function points = inv_composite(points, T)
for part = T.tdata
    points = feval(part.inverse_fcn, points, part);
end
end

function T = custom(ndims_in, ndims_out, forward, inverse, tdata)
validateattributes([ndims_in, ndims_out], {'numeric'}, {'numel', 2, 'integer', 'positive'}, '', 'The numbers of dimensions');
directions = {forward, inverse};
is_given = ~cellfun(@isempty, directions);
if ~any(is_given)
    error('images:maketform:noFunction', 'A transformation needs a forward function, an inverse function or both.');
end
directions(is_given) = cellfun(@fcnchk, directions(is_given), 'UniformOutput', false);
T = assembled(ndims_in, ndims_out, directions{:}, tdata);
end
