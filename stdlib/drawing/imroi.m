classdef imroi < handle
    % The older kind of region, which imrect, imellipse, impoly, imfreehand, imline and impoint make.
    %
    % position = getPosition(h), setPosition(h, position)
    % position = wait(h)       gives it at once: a region is final when it has been drawn
    % mask = createMask(h)     or for an image's handle
    % color = getColor(h), setColor(h, color)
    % delete(h)
    %
    % Example:
    %     imshow(zeros(8));
    %     isa(imrect(gca, [2 2 3 3]), 'imroi')

    properties (Access = protected)
        Region
    end

    methods
        function h = imroi(make, parent, position, varargin)
            if nargin < 2
                parent = gca;
            end
            if nargin > 2 && is_text_scalar(position)
                [position, varargin] = deal([], [{position}, varargin]);
            elseif ~isempty(varargin) && isnumeric(varargin{1})
                [position, varargin] = deal([position(:), varargin{1}(:)], varargin(2:end));
            end
            h.Region = make(ancestor(parent, 'axes'), 'FaceAlpha', 0, varargin{:});
            if nargin > 2 && ~isempty(position)
                setPosition(h, position);
            else
                draw(h.Region);
            end
            % It lasts as long as its region is shown.
            h.Region.UserData = h;
        end

        function position = getPosition(h)
            position = h.Region.Position;
        end

        function setPosition(h, varargin)
            if nargin > 2
                varargin = {[varargin{1}(:), varargin{2}(:)]};
            end
            h.Region.Position = varargin{1};
        end

        function position = wait(h)
            position = getPosition(h);
        end

        function mask = createMask(h, varargin)
            mask = createMask(h.Region, varargin{:});
        end

        function color = getColor(h)
            color = h.Region.Color;
        end

        function setColor(h, color)
            h.Region.Color = color;
        end

        function delete(h)
            delete(h.Region);
        end
    end
end
