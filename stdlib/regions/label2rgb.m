function RGB = label2rgb(L, varargin)
% Give each label a colour.
%
% RGB = label2rgb(L)                      jet, on white; RGB is uint8
% RGB = label2rgb(L, map)                 a colormap, or the name or handle of a function that makes one
% RGB = label2rgb(L, map, background, order)      order is 'noshuffle' or 'shuffle'
% RGB = label2rgb(..., 'OutputFormat', 'triplets')    one row for each element of L
%
% Example:
%     RGB = label2rgb([0 1; 2 1], 'spring', 'c', 'shuffle');
format = 'image';
if numel(varargin) >= 2 && is_text_scalar(varargin{end - 1}) && strncmpi(varargin{end - 1}, 'OutputFormat', max(strlength(varargin{end - 1}), 2))
    format = validatestring(varargin{end}, {'image', 'triplets'}, '', 'OutputFormat');
    varargin(end - 1:end) = [];
end
if numel(varargin) > 3
    error('MATLAB:TooManyInputs', 'Too many input arguments.');
end
settings = {'jet', [1 1 1], 'noshuffle'};
settings(1:numel(varargin)) = varargin;
[map, background, order] = settings{:};
validateattributes(L, {'numeric', 'logical'}, {'real', 'finite', 'integer', 'nonnegative'}, '', 'L');
colors = label_colors(map, double(max([0; L(:)])), strcmp(validatestring(order, {'noshuffle', 'shuffle'}, '', 'The order'), 'shuffle'));
colors = im2uint8([one_color(background, 'The background'); colors]);
RGB = colors(double(L(:)) + 1, :);
if strcmp(format, 'image')
    validateattributes(L, {'numeric', 'logical'}, {'2d'}, '', 'L');
    RGB = reshape(RGB, [size(L), 3]);
end
end
