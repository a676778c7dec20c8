classdef PolynomialTransformation2D < matte.internal.FittedTransform
    % A transformation whose inverse is a polynomial of degree 2, 3 or 4.
    %
    % t = images.geotrans.PolynomialTransformation2D(moving, fixed, degree)
    % t = images.geotrans.PolynomialTransformation2D(a, b)    the coefficients of 1, x, y, xy, x^2, y^2... for u and v
    %
    % Example:
    %     t = images.geotrans.PolynomialTransformation2D([0 1 0 0.1 0 0], [0 0 1 0 0 0]);
    %     U = transformPointsInverse(t, [2 3])
    properties (SetAccess = private)
        A
        B
        Degree
    end

    methods
        function t = PolynomialTransformation2D(a, b, degree)
            if nargin > 2
                fitted = cp2tform(a, b, 'polynomial', degree);
                [a, b] = deal(fitted.tdata(:, 1), fitted.tdata(:, 2));
            end
            degree = 1 + find(numel(a) == [6 10 15]);
            if isempty(degree) || numel(b) ~= numel(a)
                error('images:geotrans:invalidCoefficients', 'Both polynomials need 6, 10 or 15 coefficients.');
            end
            [t.A, t.B, t.Degree] = deal(a(:)', b(:)', degree);
            t.Tform = maketform('custom', 2, 2, [], @(X, T) polynomial_terms(X, degree) * T.tdata, [a(:), b(:)]);
        end
    end
end
