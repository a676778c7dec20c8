function R = affineOutputView(sides, t, varargin)
% The view in which imwarp shows a transformed image.
%
% R = affineOutputView(sides, t)
% R = affineOutputView(sides, t, 'BoundsStyle', style)
%     'CenterOutput'   of the input's size, centred on the result but for its translation; the default
%     'FollowOutput'   large enough for the whole result
%     'SameAsInput'
%
% Example:
%     R = affineOutputView([20 30], rigidtform2d(30, [0 0]), 'BoundsStyle', 'FollowOutput');
validateattributes(t, {'matte.internal.MatrixTransform'}, {'scalar'}, '', 'The transformation');
options = named_options(varargin, 'BoundsStyle', 'CenterOutput');
style = validatestring(options.BoundsStyle, {'CenterOutput', 'FollowOutput', 'SameAsInput'}, '', 'BoundsStyle');
R = feval(sprintf('imref%dd', t.Dimensionality), sides);
[limits, counts] = reference_axes(R);
switch style
    case 'CenterOutput'
        centre = transformPointsForward(t, mean(limits, 2)')' - t.T(end, 1:end - 1)';
    case 'FollowOutput'
        bounds = findbounds(maketform('projective', t.T), limits');
        [centre, counts] = deal(mean(bounds)', max(ceil(diff(bounds)' - 1e-9), 1));
    otherwise
        return
end
limits = num2cell(double(centre) + counts .* [-0.5 0.5], 2);
R = reference_of(counts([2 1 3:end]), limits{:});
end
