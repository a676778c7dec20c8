classdef affinetform3d < matte.internal.ColumnTransform
    % A 3-D affine transformation: [x; y; z; 1] = A * [u; v; w; 1].
    %
    % t = affinetform3d       the identity
    % t = affinetform3d(A)    from a matrix or another transformation
    %
    % Its methods are those of affinetform2d, with a third coordinate.
    %
    % Example:
    %     X = transformPointsForward(affinetform3d(diag([2 1 3 1])), [1 1 1])
    methods
        function t = affinetform3d(varargin)
            t = t@matte.internal.ColumnTransform('affine', 3, varargin{:});
        end
    end
end
