function lab = recoded_lab(lab, target)
% L*a*b* values in the ICC encoding of another class.
validateattributes(lab, {'uint8', 'uint16', 'single', 'double'}, {'real'}, '', 'The L*a*b* values');
steps = struct('uint8', [255 1 1], 'uint16', [65280 256 256], 'single', [100 1 1], 'double', [100 1 1]);
offset = @(name) [0 128 128] * startsWith(name, 'uint');
[rows, restore] = color_rows(lab);
rows = double(rows) .* [100 1 1] ./ steps.(class(lab)) - offset(class(lab));
lab = restore(cast((rows + offset(target)) .* steps.(target) ./ [100 1 1], target));
end
