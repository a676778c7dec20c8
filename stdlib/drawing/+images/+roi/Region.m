classdef Region < handle
    % What every region that is drawn on an axes shares. A subclass says how it is picked and outlined.
    %
    % Example:
    %     isa(drawpoint('Position', [1 2]), 'images.roi.Region')

    properties
        Color = [0 0.447 0.741]
        LineWidth = 1.5
        Label = ''
        Visible = 'on'
        FaceAlpha = 0.2
        Parent = []
        Tag = ''
        UserData = []
        % These concern dragging a finished region, which the viewer does not offer.
        InteractionsAllowed = 'all'
        Deletable = true
        Selected = false
        FaceSelectable = true
        Rotatable = false
    end

    properties (Dependent)
        Vertices
    end

    properties (Access = private)
        Graphics = gobjects(0)
    end

    methods
        function region = Region(varargin)
            [region.Parent, settings] = take_parent(varargin, 'axes');
            set(region, settings{:});
        end

        function set(region, varargin)
            for k = 1:2:numel(varargin)
                region.(validatestring(varargin{k}, properties(region), '', 'The property')) = varargin{k + 1};
            end
            redraw(region);
        end

        function region = subsasgn(region, steps, value)
            region = builtin('subsasgn', region, steps, value);
            redraw(region);
        end

        function value = get(region, name)
            value = region.(validatestring(name, properties(region)));
        end

        function draw(region)
            % Lets the user draw the region.
            name = lower(regexprep(class(region), '.*\.', ''));
            [tool, count, instead] = picking(region);
            [points, ax] = pick_points(region.Parent, tool, count, sprintf('draw%s(%s)', name, instead));
            if ~isempty(points)
                region.Parent = ax(1);
                place(region, points);
                redraw(region);
            end
        end

        function wait(~)
            % A region is final once it has been drawn.
        end

        function mask = createMask(region, varargin)
            % The pixels inside, for the axes' image, for an image or its handle, or for a size of m by n.
            if nargin == 3
                [m, n] = varargin{:};
            elseif nargin == 2 && ~isa(varargin{1}, 'matlab.graphics.Graphics')
                [m, n] = size(varargin{1}, 1:2);
            else
                sources = [varargin, {region.Parent}];
                [x, y, I] = getimage(sources{1});
                if isempty(I)
                    error('images:imroi:noImage', 'There is no image to give the mask its size; give one, or m and n.');
                end
                [m, n] = size(I, 1:2);
            end
            if ~exist('x', 'var')
                [x, y] = deal([1 n], [1 m]);
            end
            corners = outline(region);
            mask = covered(region, axes2pix(n, x, corners(:, 1)), axes2pix(m, y, corners(:, 2)), m, n);
        end

        function is_inside = inROI(region, x, y)
            corners = outline(region);
            is_inside = inpolygon(x, y, corners(:, 1), corners(:, 2));
        end

        function delete(region)
            delete(region.Graphics);
        end

        function corners = get.Vertices(region)
            corners = outline(region);
        end

        function set.Color(region, color)
            region.Color = parsecolor(color);
        end
    end

    methods (Access = protected)
        function tf = is_closed(~)
            tf = true;
        end

        function mask = covered(region, x, y, m, n)
            if is_closed(region)
                mask = poly2mask(x, y, m, n);
                return
            end
            along = linspace(1, numel(x), 1 + 2 * ceil(sum(hypot(diff(x), diff(y)))) * numel(x));
            pixels = round(interp1([y x; y(end) x(end)], along));
            pixels = pixels(all(pixels >= 1 & pixels <= [m n], 2), :);
            mask = accumarray(pixels, 1, [m n]) > 0;
        end

        function redraw(region)
            delete(region.Graphics);
            corners = outline(region);
            if isempty(corners) || isempty(region.Parent) || ~isgraphics(region.Parent)
                return
            end
            [x, y] = deal(corners(:, 1), corners(:, 2));
            region.Graphics = hggroup(region.Parent, 'Visible', region.Visible);
            % The axes keeps the region alive, as it does any of its children.
            setappdata(region.Graphics, 'Region', region);
            style = {'LineWidth', region.LineWidth, 'Parent', region.Graphics};
            if is_closed(region)
                patch(x, y, region.Color, 'FaceAlpha', region.FaceAlpha, 'EdgeColor', region.Color, style{:});
            else
                line(x, y, 'Color', region.Color, 'Marker', 'o', style{:});
            end
            if ~isempty(region.Label)
                [~, top] = min(y);
                text(x(top), y(top), region.Label, 'Color', 'w', 'BackgroundColor', region.Color, ...
                    'VerticalAlignment', 'bottom', 'Interpreter', 'none', 'Parent', region.Graphics);
            end
        end
    end
end
