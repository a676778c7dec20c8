function I = gradient_input(I, name)
% A grey image in floating point, with its values as they are.
validateattributes(I, {'numeric', 'logical'}, {'real', '2d'}, '', name);
if ~isfloat(I)
    I = double(I);
end
end
