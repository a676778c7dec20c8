function [A, restore] = unit_image(A)
% An image as doubles from 0 to 1, and a function that returns such doubles to the image's class.
if islogical(A)
    restore = @(B) B >= 0.5;
elseif isfloat(A)
    restore = str2func(class(A));
else
    [kind, low, high] = deal(class(A), double(intmin(class(A))), double(intmax(class(A))));
    A = (double(A) - low) / (high - low);
    restore = @(B) cast(round(B * (high - low)) + low, kind);
end
A = double(A);
end
