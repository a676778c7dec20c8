function spy(S, varargin)
% Mark where a matrix is not zero.
%
% spy(S)
% spy(S, spec, markerSize)
%
% Example:
%     spy(speye(20))
[rows, columns] = find(S);
is_size = cellfun(@isnumeric, varargin);
marker_size = [varargin{is_size}, min(max(900 / max(size(S)), 4), 14)];
spec = [varargin(~is_size), {''}];
spec = line_spec(spec{1});
plot(columns, rows, '.', spec{:}, 'LineStyle', 'none', 'MarkerSize', marker_size(1));
set(gca, 'YDir', 'reverse', 'XLim', [0, size(S, 2) + 1], 'YLim', [0, size(S, 1) + 1], 'DataAspectRatio', [1 1 1]);
xlabel(sprintf('nz = %d', numel(rows)));
end
