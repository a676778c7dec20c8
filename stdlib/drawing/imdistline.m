classdef imdistline < imroi
    % Measure a distance with a line that is labelled with its length. See imroi for more methods.
    %
    % h = imdistline             the user drags it if the viewer can be opened; otherwise it lies in the middle
    % h = imdistline(ax)
    % h = imdistline(ax, x, y)   from (x(1), y(1)) to (x(2), y(2))
    % d = getDistance(h)
    % angle = getAngleFromHorizontal(h)    from 0 to 180 degrees
    %
    % Example:
    %     imshow pout.tif
    %     getDistance(imdistline(gca, [10 40], [10 50]))

    methods
        function h = imdistline(ax, x, y)
            if nargin == 0
                ax = gca;
            end
            ax = ancestor(ax, 'axes');
            if nargin == 3
                position = [x(:), y(:)];
            elseif useviewer(true)
                position = [];
            else
                position = [mean(ax.XLim) + diff(ax.XLim) * [-1; 1] / 8, mean(ax.YLim) * [1; 1]];
            end
            h@imroi(@images.roi.Line, ax, position);
            h.Region.Label = sprintf('%.2f', getDistance(h));
        end

        function setPosition(h, varargin)
            setPosition@imroi(h, varargin{:});
            h.Region.Label = sprintf('%.2f', getDistance(h));
        end

        function distance = getDistance(h)
            distance = norm(diff(getPosition(h)));
        end

        function angle = getAngleFromHorizontal(h)
            step = diff(getPosition(h));
            angle = mod(atan2d(-step(2), step(1)), 180);
        end
    end
end
