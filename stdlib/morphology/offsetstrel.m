classdef offsetstrel < matte.internal.StructuringElement
    % A structuring element with heights, which dilation adds and erosion subtracts.
    %
    % SE = offsetstrel(offset)                    -Inf marks what is no member
    % SE = offsetstrel('ball', radius, height)    an ellipsoid, as a sum of 8 arched lines
    % SE = offsetstrel('ball', radius, height, n) n is even; 0 is exact
    %
    % SE.Offset holds the heights. decompose, reflect and translate apply as to a strel.
    %
    % Example:
    %     J = imdilate(imread('pout.tif'), offsetstrel('ball', 5, 5));
    properties (Dependent)
        Offset
        Dimensionality
    end

    methods
        function se = offsetstrel(offset, varargin)
            if nargin == 0
                return
            elseif is_text_scalar(offset)
                validatestring(offset, {'ball'}, '', 'The shape');
                narginchk(3, 4);
                se = ball(se, varargin{:});
            else
                narginchk(1, 1);
                validateattributes(offset, {'numeric'}, {'real', 'nonnan'}, '', 'The offsets');
                se = holding(se, offset > -Inf, double(offset));
            end
        end

        function offset = get.Offset(se)
            offset = getheight(se);
            offset(~se.Members) = -Inf;
        end

        function count = get.Dimensionality(se)
            count = ndims(se.Members);
        end
    end
end
