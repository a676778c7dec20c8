% Draws each kind of figure, and saves the pictures of docs/figures.md.
%
%     matte scripts/gallery.m [FOLDER]

folders = [argv; {fullfile(fileparts(mfilename('fullpath')), '..', 'docs', 'images')}];
if ~isfolder(folders{1})
    mkdir(folders{1});
end
rng(1);
for draw = {@images, @lines, @counts, @fields, @surfaces, @crowded, @tiles}
    figure('Position', [0 0 840 560]);
    draw{1}();
    print(fullfile(folders{1}, ['gallery-' func2str(draw{1})]), '-dpng', '-r96');
    close
end

function images
I = imread('pout.tif');
subplot(2, 3, 1), imshow(I), title('imshow')
subplot(2, 3, 2), imhist(I), title('imhist')
subplot(2, 3, 3), imshowpair(I, circshift(I, 6, 2)), title('imshowpair')
subplot(2, 3, 4), imagesc(magic(6)), axis image, colorbar, title('imagesc, colorbar')
subplot(2, 3, 5), imshow(I, []), title('overlays'), hold on
image(repmat(cat(3, 1, 0.2, 0), size(I)), 'AlphaData', 0.5 * (I > 175));
rectangle('Position', [80 55 80 95], 'EdgeColor', 'g', 'LineWidth', 1.5)
viscircles([104 98; 136 98], 10, 'Color', 'b', 'LineWidth', 1);
text(120, 40, 'face', 'Color', 'y', 'HorizontalAlignment', 'center')
subplot(2, 3, 6), montage({I, histeq(I), 255 - I, flipud(I)}, 'Size', [2 2]), title('montage')
end

function lines
x = linspace(0, 2 * pi, 25);
subplot(2, 3, 1), plot(x, sin(x), '-o', x, cos(x), '--s', x, sin(x) / 3, ':'), grid on
legend('sin', 'cos', 'a third', 'Location', 'southwest'), xlabel('\theta'), title('plot, legend')
subplot(2, 3, 2), semilogy(1:40, exp(-(1:40) / 4), 'LineWidth', 1.5), grid on, title('e^{-k/4}'), ylabel('error')
subplot(2, 3, 3), stem(-6:6, exp(-(-6:6) .^ 2 / 8), 'filled'), hold on, stairs(-6:6, (0:12) / 12), title('stem, stairs')
subplot(2, 3, 4), errorbar(1:5, [2 3 5 4 6] * 1e5, 4e4, 'o-'), xlim([0 6]), yline(4.5e5, 'r--', 'limit'), title('errorbar')
subplot(2, 3, 5), yyaxis left, plot(x, x .^ 2), ylabel('x^2'), yyaxis right, plot(x, cos(3 * x)), ylabel('cos 3x'), title('yyaxis')
subplot(2, 3, 6), polar(0:0.02:2 * pi, abs(sin(3 * (0:0.02:2 * pi)))), title('polar')
end

function counts
subplot(2, 3, 1), bar([3 1 2; 2 4 3; 5 2 4]), title('bar')
subplot(2, 3, 2), barh(["rice" "coins" "cells"], [3 1; 2 4; 5 2], 'stacked'), title('barh')
subplot(2, 3, 3), histogram(randn(2000, 1), 24), hold on, histogram(2 + randn(900, 1) / 2, 12), title('histogram')
subplot(2, 3, 4), scatter(rand(50, 1), rand(50, 1), 10 + 80 * rand(50, 1), rand(50, 1), 'filled'), title('scatter')
subplot(2, 3, 5), area([1 2 1; 3 1 2; 2 2 2; 4 1 3]), title('area')
subplot(2, 3, 6), pie([5 3 2], [0 0 1], {'grain', 'pore', 'crack'}), title('pie')
end

function fields
[X, Y, Z] = peaks(50);
subplot(2, 3, 1), contour(X, Y, Z, 'ShowText', 'on'), title('contour')
subplot(2, 3, 2), contourf(X, Y, Z), colorbar('southoutside'), title('contourf')
[U, V] = gradient(peaks(14));
subplot(2, 3, 3), quiver(U, V), axis tight, title('quiver')
subplot(2, 3, 4), pcolor(peaks(12)), title('pcolor')
subplot(2, 3, 5), fill([0 2 1], [0 0 2], 'y'), patch([1 3 2], [0.5 0.5 2.5], [1 2 3], 'FaceAlpha', 0.8), title('patch')
subplot(2, 3, 6), imcontour(imread('pout.tif'), 3), title('imcontour')
end

function surfaces
subplot(2, 3, 1), surf(peaks(20)), xlabel('x'), ylabel('y'), zlabel('z'), title('surf')
subplot(2, 3, 2), meshc(peaks(24)), title('meshc')
subplot(2, 3, 3), surf(peaks(60)), shading interp, camlight, lighting gouraud, axis tight, title('lighting')
t = 0:0.05:20;
subplot(2, 3, 4), plot3(cos(t), sin(t), t), grid on, title('plot3')
subplot(2, 3, 5), bar3(magic(4)), title('bar3')
[x, y, z] = cylinder(1, 60);
subplot(2, 3, 6), warp(x, y, 1 - z, repmat(histeq(imread('pout.tif')), 1, 3)), title('warp')
end

function crowded
set(gcf, 'Position', [0 0 560 420]);
for k = 1:12
    subplot(3, 4, k)
    if mod(k, 2) == 1
        plot(cumsum(randn(200, 1)) * 10 ^ (k / 3)), xlabel('column'), ylabel('level')
    else
        imshow(rand(16))
    end
    title(sprintf('Filtered with \\sigma = %g', k / 2))
end
sgtitle('Twelve axes in a small figure')
end

function tiles
layout = tiledlayout(2, 3, 'TileSpacing', 'compact');
nexttile([1 2]), fplot(@(x) sin(x) ./ x, [-20 20]), title('Größe, Шум and 原始图像', '\fontsize{9}\color{gray}x_i^2 \leq \Sigma \alpha\beta')
nexttile, spy(sprand(30, 30, 0.1))
nexttile, waterfall(peaks(16))
[x, y, z] = meshgrid(-2:0.25:2);
nexttile, slice(x, y, z, x .* exp(-x .^ 2 - y .^ 2 - z .^ 2), 0.8, 1, -0.5), shading interp
nexttile, scatter3(randn(40, 1), randn(40, 1), randn(40, 1), 20, 'filled')
title(layout, 'tiledlayout')
annotation('textarrow', [0.5 0.39], [0.78 0.82], 'String', 'peak')
end
