function y = medfilt1(x, varargin)
% Filter a signal with a running median.
%
% y = medfilt1(x, n)             over n samples; 3
% y = medfilt1(x, n, [], dim)
% y = medfilt1(..., nanflag)     'includenan' or 'omitnan'
% y = medfilt1(..., padding)     'zeropad', or 'truncate' to use fewer samples at the ends
%
% Example:
%     y = medfilt1([1 9 2 8 3])
is_word = cellfun(@is_text_scalar, varargin);
[n, ~, dim] = with_defaults(varargin(~is_word), 3, [], default_dimension(x));
words = cellfun(@(word) validatestring(word, {'includenan', 'omitnan', 'zeropad', 'truncate'}), varargin(is_word), 'UniformOutput', false);
validateattributes(n, {'numeric'}, {'scalar', 'integer', 'positive'}, '', 'The order');
[x, restore] = as_columns(as_float(x), dim);
margin = zeros(n * ~ismember('truncate', words), size(x, 2));
nanflag = intersect(words, {'omitnan'});
y = movmedian([margin; x; margin], n, 1, nanflag{:});
y = restore(y(size(margin, 1) + (1:size(x, 1)), :));
end
