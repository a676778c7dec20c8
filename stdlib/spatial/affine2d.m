classdef affine2d < matte.internal.RowTransform
    % A 2-D affine transformation, for row vectors: [x y 1] = [u v 1] * T.
    %
    % t = affine2d       the identity
    % t = affine2d(T)
    %
    % X = transformPointsForward(t, U)    the points are rows; also [x, y] = transformPointsForward(t, u, v)
    % U = transformPointsInverse(t, X)
    % back = invert(t)
    % [xlimits, ylimits] = outputLimits(t, ulimits, vlimits)
    % isTranslation(t), isRigid(t), isSimilarity(t)
    %
    % Example:
    %     X = transformPointsForward(affine2d([2 0 0; 0 3 0; 5 -1 1]), [1 1])
    methods
        function t = affine2d(varargin)
            t = t@matte.internal.RowTransform('affine', 2, varargin{:});
        end
    end
end
