function B = labeloverlay(A, L, varargin)
% Tint an image with a colour for each label.
%
% B = labeloverlay(A, L)      L holds labels, or is binary; B is uint8 RGB
% B = labeloverlay(A, L, name, value, ...)
%
% 'Colormap'          a colormap, or the name of one; shuffled 'jet'
% 'IncludedLabels'    those to tint; all but 0
% 'Transparency'      from 0 to 1; 0.5
%
% Example:
%     I = imread('pout.tif');
%     B = labeloverlay(I, bwlabel(I > 150), 'Transparency', 0.7);
validateattributes(L, {'numeric', 'logical'}, {'real', 'integer', 'nonnegative'}, '', 'L');
L = double(L);
count = max([0; L(:)]);
options = named_options(varargin, 'Colormap', 'jet', 'IncludedLabels', 1:count, 'Transparency', 0.5);
validateattributes(options.IncludedLabels, {'numeric'}, {'integer', 'nonnegative'}, '', 'IncludedLabels');
validateattributes(options.Transparency, {'numeric'}, {'scalar', '>=', 0, '<=', 1}, '', 'Transparency');
% If 0 is tinted too, it takes the first colour.
shift = any(options.IncludedLabels(:) == 0);
colors = label_colors(options.Colormap, count + shift, ~isnumeric(options.Colormap));
B = painted_over(A, (L + shift) .* ismember(L, options.IncludedLabels), colors, double(options.Transparency), 'L');
end
