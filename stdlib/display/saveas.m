function saveas(h, file, format)
% Save a figure as a picture.
%
% saveas(h, file)            by its extension: .png, .jpg, .tif, .bmp, .svg or .pdf
% saveas(h, file, format)
%
% Example:
%     plot(1:3), saveas(gcf, 'profile.png')
narginchk(2, 3);
if nargin < 3
    format = '';
end
export_figure(ancestor(h, 'figure'), file, format, 150, 'paper');
end
