classdef ShiftingTransform < matte.internal.ColumnTransform
    % A 2-D transformation whose translation is a property.
    properties (Dependent)
        Translation
    end

    methods
        function t = ShiftingTransform(kind, varargin)
            t = t@matte.internal.ColumnTransform(kind, 2, varargin{:});
        end

        function shift = get.Translation(t)
            shift = t.Matrix(3, 1:2);
        end

        function t = set.Translation(t, shift)
            t = withMatrix(t, with_translation(t.Matrix, shift));
        end
    end
end
