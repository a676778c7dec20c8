function BW = repeat_binary(operation, BW, SE, options)
% The body of dilate and erode.
validateattributes(BW, {'numeric', 'logical'}, {'2d', 'real'}, '', 'BW');
count = 1;
for option = options
    if is_text_scalar(option{1})
        validatestring(option{1}, {'spatial', 'frequency'}, '', 'The method');
    else
        count = option{1};
        validateattributes(count, {'numeric'}, {'scalar', 'integer', 'nonnegative'}, '', 'n');
    end
end
if isnumeric(SE)
    SE = SE ~= 0;
end
BW = BW ~= 0;
for k = 1:count
    before = BW;
    BW = operation(BW, SE);
    if k < count && isequal(BW, before)
        break
    end
end
end
