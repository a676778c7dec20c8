function powers = db2pow(decibels)
% The inverse of pow2db.
%
% powers = db2pow(decibels)
%
% Example:
%     powers = db2pow([0 20 -3])
powers = 10 .^ (as_float(decibels) / 10);
end
