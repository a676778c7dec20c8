function result = edgedemo(method, threshold, setting, I)
% Find edges by each method, or by one with its settings.
%
% edgedemo                                 all methods
% edgedemo(method, threshold)              'sobel', 'prewitt', 'roberts', 'log' or 'canny'; [] chooses the threshold
% edgedemo(method, threshold, direction)   'horizontal', 'vertical' or 'both', for the first three
% edgedemo(method, threshold, sigma)       for the last two
% edgedemo(method, threshold, setting, I)  of another grey image
% result = edgedemo(...)
%
% Example:
%     edgedemo('canny', [], 3)
arguments
    method = {'sobel', 'prewitt', 'roberts', 'log', 'canny'}
    threshold = []
    setting = []
    I (:, :) = imread('coins.png')
end
disp('Sobel, Prewitt and Roberts mark steep slopes. The Laplacian of a Gaussian marks where the curvature changes sign.')
disp('Canny follows faint edges for as long as they join strong ones.')
methods = cellstr(method);
settings = repmat({setting}, 1, ~isempty(setting));
rows = ceil((numel(methods) + 1) / 3);
columns = ceil((numel(methods) + 1) / rows);

figure('Position', [100 100 1000 520])
subplot(rows, columns, 1), imshow(I), title('Original')
for k = 1:numel(methods)
    [edges.(methods{k}), used] = edge(I, methods{k}, threshold, settings{:});
    subplot(rows, columns, k + 1), imshow(edges.(methods{k})), title(methods{k})
    fprintf('%-8s %5d pixels, with the threshold %s\n', methods{k}, nnz(edges.(methods{k})), mat2str(used, 2));
end
if nargout > 0
    result = edges;
end
end
