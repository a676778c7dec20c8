function text = dec2hex(D, varargin)
% Write whole numbers in hexadecimal, one in each row; negative ones in two's complement.
%
% text = dec2hex(D)
% text = dec2hex(D, digits)   with at least this many digits
%
% Example:
%     text = dec2hex([255 128 0])
if isfloat(D)
    mustBeInteger(D);
end
text = dec2base(twos_complement(D), 16, varargin{:});
end
