classdef projective2d < matte.internal.RowTransform
    % A 2-D projective transformation, for row vectors: s * [x y 1] = [u v 1] * T.
    %
    % t = projective2d       the identity
    % t = projective2d(T)
    %
    % Its methods are those of affine2d.
    %
    % Example:
    %     X = transformPointsForward(projective2d([1 0 0.5; 0 1 0; 0 0 1]), [2 6])
    methods
        function t = projective2d(varargin)
            t = t@matte.internal.RowTransform('projective', 2, varargin{:});
        end
    end
end
