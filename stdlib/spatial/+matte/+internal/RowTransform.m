classdef RowTransform < matte.internal.MatrixTransform
    % A transformation of the older convention: [x y 1] = [u v 1] * T.
    properties (Dependent)
        T
    end

    methods
        function t = RowTransform(kind, dimensions, T)
            t = t@matte.internal.MatrixTransform(kind, dimensions);
            if nargin > 2
                t.T = T;
            end
        end

        function T = get.T(t)
            T = t.Matrix;
        end

        function t = set.T(t, T)
            t = withMatrix(t, T);
        end
    end
end
