classdef projtform2d < matte.internal.ColumnTransform
    % A 2-D projective transformation: s * [x; y; 1] = A * [u; v; 1].
    %
    % t = projtform2d       the identity
    % t = projtform2d(A)    from a matrix or another transformation
    %
    % Its methods are those of affinetform2d.
    %
    % Example:
    %     X = transformPointsForward(projtform2d([1 0 0; 0 1 0; 0.5 0 1]), [2 6])
    methods
        function t = projtform2d(varargin)
            t = t@matte.internal.ColumnTransform('projective', 2, varargin{:});
        end
    end
end
