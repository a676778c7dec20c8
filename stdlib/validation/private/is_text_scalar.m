function tf = is_text_scalar(value)
% Whether the value is one piece of text.
tf = (ischar(value) && (isrow(value) || isequal(size(value), [0 0]))) || (isstring(value) && isscalar(value));
end
