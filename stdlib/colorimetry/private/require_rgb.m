function require_rgb(A)
% Raises an error unless the value is an RGB image.
validateattributes(A, {'uint8', 'uint16', 'single', 'double'}, {'real', 'nonempty', 'size', [NaN NaN 3]}, '', 'The RGB image');
end
