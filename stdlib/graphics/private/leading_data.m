function count = leading_data(args)
% How many arguments come before the first that is text.
count = find([cellfun(@is_text_scalar, args), true], 1) - 1;
end
