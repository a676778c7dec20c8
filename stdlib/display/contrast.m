function map = contrast(X, count)
% A grey colormap under which an indexed image uses all intensities about equally.
%
% map = contrast(X)
% map = contrast(X, count)
%
% Example:
%     imagesc(peaks(40)), colormap(contrast(peaks(40)))
arguments
    X {mustBeNumeric, mustBeNonempty}
    count (1, 1) double {mustBePositive, mustBeInteger} = default_map_length()
end
rows = 1 + round((count - 1) * rescale(double(X(:))));
map = repmat(cumsum(accumarray(rows, 1, [count 1]) + 1) / (numel(X) + count), 1, 3);
end
