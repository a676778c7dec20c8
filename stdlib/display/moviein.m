function M = moviein(count)
% Room for the frames of a movie.
%
% M = moviein(count)
%
% Example:
%     M = moviein(3);
M = repmat(struct('cdata', [], 'colormap', []), 1, count);
end
