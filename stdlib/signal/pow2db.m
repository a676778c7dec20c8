function decibels = pow2db(powers)
% Powers in decibels: 10 log10.
%
% decibels = pow2db(powers)
%
% Example:
%     decibels = pow2db([1 100 0.5])
validateattributes(powers, {'numeric'}, {'real', 'nonnegative'}, '', 'The powers');
decibels = 10 * log10(as_float(powers));
end
