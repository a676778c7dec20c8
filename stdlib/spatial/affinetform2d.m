classdef affinetform2d < matte.internal.ColumnTransform
    % A 2-D affine transformation: [x; y; 1] = A * [u; v; 1].
    %
    % t = affinetform2d       the identity
    % t = affinetform2d(A)    from a matrix or another transformation
    %
    % X = transformPointsForward(t, U)    the points are rows; also [x, y] = transformPointsForward(t, u, v)
    % U = transformPointsInverse(t, X)
    % back = invert(t)
    % [xlimits, ylimits] = outputLimits(t, ulimits, vlimits)
    % isTranslation(t), isRigid(t), isSimilarity(t)
    %
    % Example:
    %     X = transformPointsForward(affinetform2d([2 0 5; 0 3 -1; 0 0 1]), [1 1])
    methods
        function t = affinetform2d(varargin)
            t = t@matte.internal.ColumnTransform('affine', 2, varargin{:});
        end
    end
end
