classdef imellipse < imroi
    % Draw an ellipse, by dragging the box around it. See imroi for its methods.
    %
    % h = imellipse
    % h = imellipse(ax)
    % h = imellipse(ax, [left top width height])    without the mouse
    % corners = getVertices(h)
    %
    % Example:
    %     imshow pout.tif
    %     mask = createMask(imellipse(gca, [80 50 80 100]));

    methods
        function h = imellipse(varargin)
            h@imroi(@images.roi.Ellipse, varargin{:});
        end

        function position = getPosition(h)
            position = [h.Region.Center - h.Region.SemiAxes, 2 * h.Region.SemiAxes];
        end

        function setPosition(h, position)
            set(h.Region, 'Center', position(1:2) + position(3:4) / 2, 'SemiAxes', position(3:4) / 2);
        end

        function corners = getVertices(h)
            corners = h.Region.Vertices;
        end

        function corners = wait(h)
            corners = getVertices(h);
        end
    end
end
