function B = applycform(A, C)
% Convert colours as a structure from makecform says.
%
% B = applycform(A, C)    A is M-by-3 or M-by-N-by-3
%
% Integers are in the ICC encodings, and B keeps their class where its space has one: XYZ has only uint16,
% and Lch and the chromaticities have none.
%
% Example:
%     lab = applycform(imread('onion.png'), makecform('srgb2lab'));
XYZ_ONE = 32768;
if ~isstruct(C) || ~all(isfield(C, {'c_func', 'ColorSpace_in', 'ColorSpace_out'}))
    error('images:applycform:invalidCform', 'The conversion must be a structure from makecform.');
end
validateattributes(A, {'uint8', 'uint16', 'single', 'double'}, {'real'}, '', 'The colours');
[rows, restore] = color_rows(A);
[scaled, as_given] = unit_image(rows);
if isfloat(A) || strcmp(C.ColorSpace_in, 'rgb')
    rows = scaled;
elseif strcmp(C.ColorSpace_in, 'lab')
    rows = lab2double(rows);
elseif strcmp(C.ColorSpace_in, 'xyz') && isa(A, 'uint16')
    rows = double(rows) / XYZ_ONE;
else
    error('images:applycform:invalidEncoding', 'The space ''%s'' has no %s encoding.', C.ColorSpace_in, class(A));
end
rows = C.c_func(rows);
if isfloat(A) || strcmp(C.ColorSpace_out, 'rgb')
    rows = as_given(rows);
elseif strcmp(C.ColorSpace_out, 'lab')
    rows = recoded_lab(rows, class(A));
elseif strcmp(C.ColorSpace_out, 'xyz')
    rows = uint16(rows * XYZ_ONE);
end
B = restore(rows);
end
