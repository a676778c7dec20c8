function colors = ink_colors(given, count, I)
% A row from 0 to 1 for each of COUNT things. Numbers above 1 are in the range of the image I.
if ~isnumeric(given)
    colors = cell2mat(cellfun(@parsecolor, reshape(cellstr(given), [], 1), 'UniformOutput', false));
elseif isinteger(given) || isfloat(I) || all(given(:) >= 0 & given(:) <= 1)
    colors = unit_image(given);
else
    colors = unit_image(cast(given, class(I)));
end
if size(colors, 2) ~= 3 || ~any(size(colors, 1) == [1, count])
    error('vision:insertShape:invalidNumColors', 'Give one colour, or one for each of the %d positions.', count);
end
colors = repmat(colors, count / size(colors, 1), 1);
end
