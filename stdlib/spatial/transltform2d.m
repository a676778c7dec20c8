classdef transltform2d < matte.internal.ShiftingTransform
    % A 2-D translation.
    %
    % t = transltform2d
    % t = transltform2d(tx, ty)    also transltform2d([tx ty])
    % t = transltform2d(A)         from a matrix or another transformation
    %
    % Its methods are those of affinetform2d.
    %
    % Example:
    %     X = transformPointsForward(transltform2d(5, -2), [1 1])
    methods
        function t = transltform2d(varargin)
            narginchk(0, 2);
            is_shift = nargin == 2 || nargin == 1 && numel(varargin{1}) == 2;
            t = t@matte.internal.ShiftingTransform('translation', varargin{1:nargin * ~is_shift});
            if is_shift
                t.Translation = [varargin{:}];
            end
        end
    end
end
