function decibels = mag2db(magnitudes)
% Magnitudes in decibels: 20 log10, and NaN for a negative one.
%
% decibels = mag2db(magnitudes)
%
% Example:
%     decibels = mag2db([1 10 0.5])
magnitudes = as_float(magnitudes);
magnitudes(magnitudes < 0) = NaN;
decibels = 20 * log10(magnitudes);
end
