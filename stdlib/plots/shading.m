function shading(varargin)
% Choose how the colours of surfaces and patches vary.
%
% shading faceted    one colour for each face, with black lines
% shading flat       without the lines
% shading interp     smoothly
% shading(ax, ...)
%
% Example:
%     surf(peaks(20)), shading interp
[ax, word] = axes_and_word(varargin, {'faceted', 'flat', 'interp'});
style = regexprep(word, 'faceted', 'flat');
for h = reshape(findobj(ax, 'Type', 'surface', '-or', 'Type', 'patch'), 1, [])
    if any(strcmp(get(h, 'FaceColor'), {'flat', 'interp'}))
        edges = {'none', 'k'};
        set(h, 'FaceColor', style, 'EdgeColor', edges{1 + strcmp(word, 'faceted')});
    elseif any(strcmp(get(h, 'EdgeColor'), {'flat', 'interp'}))
        set(h, 'EdgeColor', style);
    elseif ~strcmp(word, 'faceted')
        set(h, 'EdgeColor', 'none');
    end
end
end
