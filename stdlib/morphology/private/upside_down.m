function I = upside_down(I)
% Reverses the order of the values. Unlike imcomplement, it never rounds.
validateattributes(I, {'numeric', 'logical'}, {'real'}, '', 'I');
if isfloat(I)
    I = -I;
else
    I = imcomplement(I);
end
end
