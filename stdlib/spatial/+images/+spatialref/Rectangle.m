classdef Rectangle
    % A window of columns and rows, for imcrop.
    %
    % r = images.spatialref.Rectangle([left right], [top bottom])
    %
    % Example:
    %     J = imcrop(magic(5), images.spatialref.Rectangle([2 4], [1 2]))
    properties
        XLimits (1, 2) double {mustBeFinite} = [1 1]
        YLimits (1, 2) double {mustBeFinite} = [1 1]
    end

    methods
        function r = Rectangle(columns, rows)
            [r.XLimits, r.YLimits] = deal(columns, rows);
            if diff(r.XLimits) < 0 || diff(r.YLimits) < 0
                error('images:spatialref:expectedAscendingLimits', 'Each pair of limits must be in rising order.');
            end
        end
    end
end
