function M = immovie(X, map)
% Make a movie from the frames of an image.
%
% M = immovie(X, map)    M-by-N-by-1-by-K
% M = immovie(RGB)       M-by-N-by-3-by-K
%
% Example:
%     M = immovie(rand(8, 8, 3, 4));
if nargin < 2
    map = [];
end
if size(X, 3) ~= 1 + 2 * isempty(map)
    error('images:immovie:invalidImage', 'The frames must be RGB, or indexed with a map, and lie along the fourth dimension.');
end
M = arrayfun(@(k) im2frame(true_color(X(:, :, :, k), map)), 1:size(X, 4));
end
