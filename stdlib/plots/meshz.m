function out = meshz(varargin)
% Draw a wire net with a curtain round it.
%
% meshz(...)        as for mesh
% h = meshz(...)
%
% Example:
%     meshz(peaks(20))
[ax, args] = take_axes(varargin);
[X, Y, Z, args] = take_grid(args);
validateattributes(Z, {'double'}, {'nonempty'}, '', 'Z');
[rows, columns] = deal([1, 1:size(Z, 1), size(Z, 1)], [1, 1:size(Z, 2), size(Z, 2)]);
if ~isempty(args) && ~is_text_scalar(args{1})
    validateattributes(args{1}, {'numeric'}, {'size', [size(Z), NaN]}, '', 'C');
    args{1} = args{1}(rows, columns, :);
end
curtained = repmat(min([Z(isfinite(Z)); NaN]), size(Z) + 2);
curtained(2:end - 1, 2:end - 1) = Z;
h = mesh(ax, X(rows, columns), Y(rows, columns), curtained, args{:});
if nargout > 0
    out = h;
end
end
