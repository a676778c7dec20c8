classdef affine3d < matte.internal.RowTransform
    % A 3-D affine transformation, for row vectors: [x y z 1] = [u v w 1] * T.
    %
    % t = affine3d       the identity
    % t = affine3d(T)
    %
    % Its methods are those of affine2d, with a third coordinate.
    %
    % Example:
    %     X = transformPointsForward(affine3d(diag([2 1 3 1])), [1 1 1])
    methods
        function t = affine3d(varargin)
            t = t@matte.internal.RowTransform('affine', 3, varargin{:});
        end
    end
end
