function magnitudes = db2mag(decibels)
% The inverse of mag2db.
%
% magnitudes = db2mag(decibels)
%
% Example:
%     magnitudes = db2mag([0 20 -6])
magnitudes = 10 .^ (as_float(decibels) / 20);
end
