classdef simtform2d < matte.internal.TurningTransform
    % A 2-D scaling, rotation and translation.
    %
    % t = simtform2d
    % t = simtform2d(Scale, RotationAngle, Translation)    in degrees, or as a 2-by-2 matrix R
    % t = simtform2d(A)                                    from a matrix or another transformation
    %
    % Its methods are those of affinetform2d.
    %
    % Example:
    %     X = transformPointsForward(simtform2d(2, 90, [3 4]), [1 0])
    properties (Dependent)
        Scale
    end

    methods
        function t = simtform2d(varargin)
            t = t@matte.internal.TurningTransform('similarity', varargin{1:double(nargin == 1)});
            if nargin > 1
                narginchk(3, 3);
                t = placed(t, varargin{2:3});
                t.Scale = varargin{1};
            end
        end

        function scale = get.Scale(t)
            scale = norm(t.A(1:2, 1));
        end

        function t = set.Scale(t, scale)
            validateattributes(scale, {'double', 'single'}, {'scalar', 'real', 'finite', 'nonzero'}, '', 'The scale');
            t.A = [scale * t.R, t.Translation'];
        end
    end
end
