function require_base(base)
% Raise an error unless digits and letters can write this base.
if ~isscalar(base) || base < 2 || base > 36 || base ~= fix(base)
    error('MATLAB:dec2base:SecondArg', 'The base must be a whole number from 2 to 36.');
end
end
