function out = slice(varargin)
% Draw cuts through a volume.
%
% slice(V, sx, sy, sz)             planes at these x, y and z; or a surface, if all three are matrices
% slice(X, Y, Z, V, sx, sy, sz)
% slice(..., method)               as for interp3
% h = slice(...)
%
% Example:
%     [x, y, z] = meshgrid(-2:0.5:2);
%     slice(x, y, z, x .* exp(-x .^ 2 - y .^ 2 - z .^ 2), 0.5, 0, [])
[ax, args] = take_axes(varargin);
is_method = cellfun(@is_text_scalar, args);
[method, args] = deal(args(is_method), args(~is_method));
if ~any(numel(args) == [4 7]) || ndims(args{end - 3}) ~= 3
    error('MATLAB:slice:arguments', 'Give a three-dimensional V, and where to cut it along x, y and z.');
end
[V, cuts] = deal(double(args{end - 3}), args(end - 2:end));
positions = {1:size(V, 2), 1:size(V, 1), 1:size(V, 3)};
if numel(args) == 7
    positions = cellfun(@(all) unique(all(:), 'stable'), args(1:3), 'UniformOutput', false);
end
sheets = {cuts};
if any(cellfun(@(cut) isvector(cut) || isempty(cut), cuts))
    sheets = {};
    for dim = 1:3
        for at = reshape(cuts{dim}, 1, [])
            sheet = positions;
            sheet{dim} = at;
            [sheet{:}] = meshgrid(sheet{:});
            sheets{end + 1} = cellfun(@squeeze, sheet, 'UniformOutput', false);
        end
    end
end
ax = newplot(ax);
h = cellfun(@(sheet) surface(ax, sheet{:}, interp3(positions{:}, V, sheet{:}, method{:})), sheets');
show_in_space(ax);
if nargout > 0
    out = h;
end
end
