classdef PiecewiseLinearTransformation2D < matte.internal.FittedTransform
    % A transformation that is affine on each triangle of its control points.
    %
    % t = images.geotrans.PiecewiseLinearTransformation2D(moving, fixed)
    %
    % Example:
    %     fixed = [0 0; 10 0; 10 10; 0 10; 5 5];
    %     t = images.geotrans.PiecewiseLinearTransformation2D([fixed(1:4, :); 6 7], fixed);
    %     U = transformPointsInverse(t, [5 2.5])
    methods
        function t = PiecewiseLinearTransformation2D(moving, fixed)
            t.Tform = cp2tform(moving, fixed, 'piecewise linear');
        end
    end
end
