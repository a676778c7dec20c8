function [arrange, numbers] = digit_order(args)
% Reads 'right-msb' or 'left-msb' among the arguments. arrange turns rows of digits to or from lowest first.
is_word = cellfun(@is_text_scalar, args);
numbers = args(~is_word);
arrange = @(digits) digits;
if strcmp(validatestring(with_defaults(args(is_word), 'right-msb'), {'right-msb', 'left-msb'}), 'left-msb')
    arrange = @fliplr;
end
end
