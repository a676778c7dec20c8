function h = draw_stems(dimensions, args)
% What stem and stem3 share.
is_filled = cellfun(@(given) is_text_scalar(given) && any(strcmpi(given, {'fill', 'filled'})), args);
faces = {'none', 'auto'};
h = draw_series('stem', dimensions, args(~is_filled), {'Marker', 'o', 'MarkerFaceColor', faces{1 + any(is_filled)}});
end
