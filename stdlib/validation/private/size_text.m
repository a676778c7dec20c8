function text = size_text(value)
% A size as it is shown, such as 2×3.
text = sprintf('%d×', size(value));
text = text(1:end - 1);
end
