classdef ColumnTransform < matte.internal.MatrixTransform
    % A transformation of the newer convention: [x; y; 1] = A * [u; v; 1].
    properties (Dependent)
        A
    end

    properties (Dependent, Hidden)
        T
    end

    methods
        function t = ColumnTransform(kind, dimensions, A)
            t = t@matte.internal.MatrixTransform(kind, dimensions);
            if nargin > 2 && isa(A, 'matte.internal.MatrixTransform')
                t.T = A.T;
            elseif nargin > 2
                t.A = A;
            end
        end

        function A = get.A(t)
            A = t.Matrix.';
        end

        function t = set.A(t, A)
            t = withMatrix(t, A.');
        end

        function T = get.T(t)
            T = t.Matrix;
        end

        function t = set.T(t, T)
            t = withMatrix(t, T);
        end
    end
end
