classdef StructuringElement
    % What strel and offsetstrel share.
    properties (Hidden, SetAccess = protected)
        Members = false(0, 0)
        % Empty if the element is flat.
        Heights = []
        % The members and the heights of elements that dilate to this one, a row for each.
        Parts = cell(0, 2)
    end

    methods
        function nhood = getnhood(se)
            require_one(se);
            nhood = se.Members;
        end

        function heights = getheight(se)
            require_one(se);
            heights = se.Heights;
            if isempty(heights)
                heights = zeros(size(se.Members));
            end
        end

        function [offsets, heights] = getneighbors(se)
            heights = reshape(getheight(se), [], 1);
            places = find(se.Members(:));
            heights = heights(places);
            subscripts = cell(1, ndims(se.Members));
            [subscripts{:}] = ind2sub(size(se.Members), places(:));
            offsets = [subscripts{:}] - floor((size(se.Members) + 1) / 2);
        end

        function tf = isflat(se)
            tf = false(size(se));
            for k = 1:numel(se)
                tf(k) = ~any(se(k).Heights(:));
            end
        end

        function sequence = getsequence(se)
            sequence = cell(numel(se), 1);
            for k = 1:numel(se)
                parts = parts_of(se(k));
                elements = cellfun(@(members, heights) holding(se(k), members, heights), parts(:, 1), parts(:, 2), 'UniformOutput', false);
                sequence{k} = vertcat(elements{:});
            end
            sequence = vertcat(sequence{:});
        end

        function sequence = decompose(se)
            sequence = reshape(getsequence(se), 1, []);
        end

        function se = reflect(se)
            % The stored parts are all symmetric.
            for k = 1:numel(se)
                [offsets, heights] = getneighbors(se(k));
                parts = se(k).Parts;
                se(k) = placed(se(k), -offsets, heights, floor(size(se(k).Members) / 2));
                se(k).Parts = parts;
            end
        end

        function se = translate(se, shift)
            validateattributes(shift, {'numeric'}, {'vector', 'integer'}, '', 'The shift');
            shift = double(shift(:)');
            for k = 1:numel(se)
                [offsets, heights] = getneighbors(se(k));
                offsets(:, end + 1:numel(shift)) = 0;
                offsets(:, 1:numel(shift)) = offsets(:, 1:numel(shift)) + shift;
                se(k) = placed(se(k), offsets, heights, max([abs(offsets); zeros(1, size(offsets, 2))], [], 1));
            end
        end
    end

    methods (Hidden)
        function whole = combined(se)
            % The one element that has the effect of all these in turn.
            if isempty(se)
                error('images:strel:emptyArray', 'The array of structuring elements is empty.');
            end
            heights = 0;
            for k = 1:numel(se)
                heights = imdilate(padarray(heights, floor(size(se(k).Members) / 2), -Inf), se(k));
            end
            whole = holding(se(1), heights > -Inf, []);
            if ~all(isflat(se))
                whole.Heights = heights;
            end
        end
    end

    methods (Access = protected)
        function se = holding(se, members, heights)
            se.Members = members;
            se.Heights = heights;
            se.Parts = cell(0, 2);
        end

        function se = summing(se, parts)
            se.Parts = parts;
            se = combined(getsequence(se));
            se.Parts = parts;
        end

        function se = ball(se, radius, height, count)
            validateattributes(radius, {'numeric'}, {'scalar', 'integer', 'nonnegative'}, '', 'The radius');
            validateattributes(height, {'numeric'}, {'scalar', 'real', 'finite'}, '', 'The height');
            if nargin < 4
                count = 8;
            end
            validateattributes(count, {'numeric'}, {'scalar', 'integer', 'nonnegative', 'even'}, '', 'The number of lines');
            [radius, height] = deal(double(radius), double(height));
            if radius == 0
                se = holding(se, true, height);
            elseif count > 0
                se = summing(se, ball_lines(radius, height, double(count)));
            else
                rest = radius^2 - (-radius:radius).^2 - (-radius:radius)'.^2;
                se = holding(se, rest >= 0, height * sqrt(max(rest, 0)) / radius);
                se.Heights(rest < 0) = -Inf;
            end
        end
    end

    methods (Access = private)
        function require_one(se)
            if numel(se) ~= 1
                error('images:strel:wrongType', 'SE must be one structuring element, not an array of %d.', numel(se));
            end
        end

        function parts = parts_of(se)
            parts = se.Parts;
            long_axes = find(size(se.Members) > 1);
            if isempty(parts) && all(se.Members(:)) && isflat(se) && numel(long_axes) > 1
                for axis = long_axes
                    parts(end + 1, :) = {true([ones(1, axis - 1), size(se.Members, axis), 1]), []};
                end
            elseif isempty(parts)
                parts = {se.Members, se.Heights};
            end
        end

        function se = placed(se, offsets, values, reach)
            [members, places] = offset_members(offsets, reach);
            heights = [];
            if ~isempty(se.Heights)
                heights = zeros(size(members));
                heights(places) = values;
            end
            se = holding(se, members, heights);
        end
    end
end
