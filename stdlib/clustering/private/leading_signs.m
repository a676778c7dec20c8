function signs = leading_signs(components)
% The sign of each column's largest element, by which it is divided to make that positive.
[~, largest] = max(abs(components), [], 1);
signs = sign(components(largest + size(components, 1) * (0:size(components, 2) - 1)));
end
