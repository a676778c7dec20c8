classdef rigidtform2d < matte.internal.TurningTransform
    % A 2-D rotation and translation.
    %
    % t = rigidtform2d
    % t = rigidtform2d(RotationAngle, Translation)    in degrees, or as a 2-by-2 matrix R
    % t = rigidtform2d(A)                             from a matrix or another transformation
    %
    % Its methods are those of affinetform2d.
    %
    % Example:
    %     X = transformPointsForward(rigidtform2d(90, [3 4]), [1 0])
    methods
        function t = rigidtform2d(varargin)
            narginchk(0, 2);
            t = t@matte.internal.TurningTransform('rigid', varargin{1:double(nargin == 1)});
            if nargin == 2
                t = placed(t, varargin{:});
            end
        end
    end
end
