classdef FittedTransform
    % A 2-D transformation that was fitted to control points and has no matrix.
    properties (Constant)
        Dimensionality = 2
    end

    properties (SetAccess = protected, Hidden)
        % As maketform gives.
        Tform
    end

    methods
        function varargout = transformPointsInverse(t, varargin)
            [varargout{1:max(nargout, 1)}] = tforminv(t.Tform, varargin{:});
        end

        function varargout = outputLimits(t, varargin)
            varargout = mapped_limits(t.Tform, varargin);
        end
    end
end
