classdef MatrixTransform
    % What all transformations with a homogeneous matrix share.
    properties (SetAccess = private)
        Dimensionality
    end

    properties (Access = private)
        % 'translation', 'rigid', 'similarity', 'affine' or 'projective'
        Kind
    end

    properties (SetAccess = private, Hidden)
        % For row vectors.
        Matrix
    end

    methods
        function t = MatrixTransform(kind, dimensions)
            [t.Kind, t.Dimensionality, t.Matrix] = deal(kind, dimensions, eye(dimensions + 1));
        end

        function varargout = transformPointsForward(t, varargin)
            varargout = mapped_points(@(U) mapped_rows(U, t.Matrix), t.Dimensionality, varargin, nargout);
        end

        function varargout = transformPointsInverse(t, varargin)
            [varargout{1:max(nargout, 1)}] = transformPointsForward(invert(t), varargin{:});
        end

        function t = invert(t)
            t.Matrix = inverted_matrix(t.Matrix, ~strcmp(t.Kind, 'projective'));
        end

        function varargout = outputLimits(t, varargin)
            varargout = mapped_limits(maketform('projective', t.Matrix), varargin);
        end

        function tf = isTranslation(t)
            tf = is_of_kind(t.Matrix, 'translation');
        end

        function tf = isRigid(t)
            tf = is_of_kind(t.Matrix, 'rigid');
        end

        function tf = isSimilarity(t)
            tf = is_of_kind(t.Matrix, 'similarity');
        end
    end

    methods (Access = protected)
        function t = withMatrix(t, M)
            sides = [1 1] * (t.Dimensionality + 1);
            is_affine = ~strcmp(t.Kind, 'projective');
            validateattributes(M, {'double', 'single'}, {'real', 'finite', '2d'}, '', 'The matrix');
            if is_affine && isequal(size(M), sides - [0 1])
                M(end, end + 1) = 1;
            end
            if ~isequal(size(M), sides) || ~is_of_kind(M, t.Kind)
                error('images:geotrans:invalidMatrix', 'The matrix is not that of a %d-D %s transformation.', t.Dimensionality, t.Kind);
            elseif is_affine
                M(:, end) = (1:sides(1))' == sides(1);
            end
            inverted_matrix(M, is_affine);
            t.Matrix = M;
        end
    end
end

function tf = is_of_kind(M, kind)
% Loose enough for a rotation that was typed with four decimals.
TOLERANCE = 2e-4;
core = M(1:end - 1, 1:end - 1);
identity = eye(size(core));
tf = norm(M(:, end) - [0 * identity(:, 1); 1]) < sqrt(eps(class(M)));
switch kind
    case 'projective'
        tf = true;
    case 'similarity'
        tf = tf && norm(core' * core / sum(core(:, 1) .^ 2) - identity, 1) < TOLERANCE;
    case 'rigid'
        tf = tf && norm(core' * core - identity, 1) < TOLERANCE && det(core) > 0;
    case 'translation'
        tf = tf && norm(core - identity, 1) < 10 * eps(class(M));
end
end
