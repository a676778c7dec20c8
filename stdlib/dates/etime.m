function seconds = etime(later, earlier)
% The seconds between two date vectors, as clock gives them.
%
% seconds = etime(later, earlier)
%
% Example:
%     seconds = etime([2021 3 1 0 0 5], [2021 2 28 23 59 0])
validateattributes(later, {'numeric'}, {'ncols', 6}, '', 'The later time');
validateattributes(earlier, {'numeric'}, {'ncols', 6}, '', 'The earlier time');
days = datenum(later(:, 1:3)) - datenum(earlier(:, 1:3));
seconds = 86400 * days + (later(:, 4:6) - earlier(:, 4:6)) * [3600; 60; 1];
end
