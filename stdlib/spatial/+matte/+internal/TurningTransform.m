classdef TurningTransform < matte.internal.ShiftingTransform
    % A 2-D transformation whose rotation is a property.
    properties (Dependent)
        RotationAngle
        R
    end

    methods
        function t = TurningTransform(kind, varargin)
            t = t@matte.internal.ShiftingTransform(kind, varargin{:});
        end

        function degrees = get.RotationAngle(t)
            degrees = atan2d(t.Matrix(1, 2), t.Matrix(1, 1));
        end

        function t = set.RotationAngle(t, degrees)
            validateattributes(degrees, {'double', 'single'}, {'scalar', 'real', 'finite'}, '', 'The angle');
            t.R = [cosd(degrees), -sind(degrees); sind(degrees), cosd(degrees)];
        end

        function R = get.R(t)
            R = t.Matrix(1:2, 1:2).' / norm(t.Matrix(1, 1:2));
        end

        function t = set.R(t, R)
            if ~isequal(size(R), [2 2]) || ~isRigid(affine2d([R.'; 0 0]))
                error('images:geotrans:invalidRotationMatrix', 'R must be a 2-by-2 rotation matrix.');
            end
            t.A = [R * norm(t.Matrix(1, 1:2)), t.Translation'];
        end
    end

    methods (Access = protected)
        function t = placed(t, rotation, shift)
            if isscalar(rotation)
                t.RotationAngle = rotation;
            else
                t.R = rotation;
            end
            t.Translation = shift;
        end
    end
end
