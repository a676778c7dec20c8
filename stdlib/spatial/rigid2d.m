classdef rigid2d < matte.internal.RowTransform
    % A 2-D rotation and translation, for row vectors: [x y 1] = [u v 1] * T.
    %
    % t = rigid2d
    % t = rigid2d(T)
    % t = rigid2d(Rotation, Translation)    a 2-by-2 matrix, and [tx ty]
    %
    % Its methods are those of affine2d.
    %
    % Example:
    %     X = transformPointsForward(rigid2d([0 1; -1 0], [3 4]), [1 0])
    properties (Dependent)
        Rotation
        Translation
    end

    methods
        function t = rigid2d(varargin)
            t = t@matte.internal.RowTransform('rigid', 2, varargin{1:double(nargin == 1)});
            if nargin > 1
                narginchk(2, 2);
                [t.Rotation, t.Translation] = varargin{:};
            end
        end

        function R = get.Rotation(t)
            R = t.T(1:2, 1:2);
        end

        function t = set.Rotation(t, R)
            validateattributes(R, {'double', 'single'}, {'size', [2 2]}, '', 'The rotation');
            t.T = [R; t.Translation];
        end

        function shift = get.Translation(t)
            shift = t.T(3, 1:2);
        end

        function t = set.Translation(t, shift)
            t.T = with_translation(t.T, shift);
        end
    end
end
