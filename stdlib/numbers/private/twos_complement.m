function D = twos_complement(D)
% Whole numbers with the negative ones wrapped round, in the fewest of 8, 16, 32 or 64 bits that hold all.
if ~isinteger(D)
    D = floor(double(as_float(D)));
end
if ~any(D(:) < 0)
    return
end
for bits = [8 16 32 64]
    type = sprintf('int%d', bits);
    if min(D(:)) >= intmin(type)
        is_negative = D < 0;
        wrapped = typecast(cast(D(is_negative), type), ['u' type]);
        D = uint64(D);
        D(is_negative) = wrapped;
        return
    end
end
error('MATLAB:dec2bin:NegativeValueTooLarge', 'A negative number must fit in 64 bits.');
end
