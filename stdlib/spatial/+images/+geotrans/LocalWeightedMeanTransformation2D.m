classdef LocalWeightedMeanTransformation2D < matte.internal.FittedTransform
    % A transformation that blends a quadratic for each control point.
    %
    % t = images.geotrans.LocalWeightedMeanTransformation2D(moving, fixed, n)    each is fitted to n points
    %
    % Example:
    %     fixed = 10 * rand(20, 2);
    %     t = images.geotrans.LocalWeightedMeanTransformation2D(fixed .^ 1.1, fixed, 12);
    %     U = transformPointsInverse(t, [5 5])
    methods
        function t = LocalWeightedMeanTransformation2D(moving, fixed, count)
            t.Tform = cp2tform(moving, fixed, 'lwm', count);
        end
    end
end
