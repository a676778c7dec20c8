% Bend an image with a conformal map, written as a custom transformation.
%
% Example:
%     ipexconformal

disp('Read each point as a complex number z. The map w = -i exp(i z) turns rows into arcs and columns into rays.')
as_complex = @(points) complex(points(:, 1), points(:, 2));
as_points = @(z) [real(z), imag(z)];
T = maketform('custom', 2, 2, @(U, ~) as_points(-1i * exp(1i * as_complex(U))), ...
    @(X, ~) as_points(-1i * log(1i * as_complex(X))), []);

disp('imtransform asks the inverse where each output pixel comes from.')
I = imread('peppers.png');
[u_limits, v_limits, x_limits, y_limits] = deal([-1 1], [-0.75 0.75], [-1.9 1.9], [-2.2 -0.15]);
J = imtransform(I, T, 'UData', u_limits, 'VData', v_limits, 'XData', x_limits, 'YData', y_limits, 'Size', [270 500], 'FillValues', 255);
figure('Position', [100 100 860 560])
subplot(2, 2, 1), imshow(u_limits, v_limits, I), title('z')
subplot(2, 2, 2), imshow(x_limits, y_limits, J), title('w')
pause

disp('Conformal means that angles survive: the lines of a grid bend, but still cross squarely.')
[u, v] = meshgrid(-1:0.125:1, -0.75:0.125:0.75);
[x, y] = tformfwd(T, u, v);
subplot(2, 2, 3), plot(u, v, 'b', u', v', 'r'), axis ij image off
subplot(2, 2, 4), plot(x, y, 'b', x', y', 'r'), axis ij image off
fprintf('The centre goes to (%.3f, %.3f), and the top right corner to (%.3f, %.3f).\n', abs(x(7, 9)), y(7, 9), x(1, end), y(1, end));
